cases_sources += files('decode.c', 'number.c', 'print.c', 'suggest.c')

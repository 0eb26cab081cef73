suite_sources += files('record.c', 'sweep.c')

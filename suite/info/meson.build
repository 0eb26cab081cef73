suite_sources += files('info.c', 'printable.c', 'skips.c')

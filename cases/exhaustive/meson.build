cases_sources += files('exhaustive.c')

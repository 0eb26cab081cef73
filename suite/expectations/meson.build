suite_sources += files(
  'baseline.c',
  'expectations.c',
)

suite_sources += files(
  'deqp.c',
  'log.c',
)

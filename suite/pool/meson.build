suite_sources += files(
  'pool.c',
  'serve.c',
  'worker.c',
)

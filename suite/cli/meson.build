suite_sources += files(
  'arguments.c',
  'flags.c',
  'values.c',
)

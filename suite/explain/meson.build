suite_sources += files(
  'conclusion.c',
  'explain.c',
  'history.c',
  'json.c',
  'narrate.c',
  'narrate_fragment.c',
  'table.c',
  'worst.c',
)

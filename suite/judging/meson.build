suite_sources += files(
  'curve.c',
  'events.c',
  'picture.c',
  'record.c',
  'replay.c',
  'subject.c',
  'traits.c',
  'trial.c',
)

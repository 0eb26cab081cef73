suite_sources += files(
  'console.c',
  'failure.c',
  'header.c',
  'recording.c',
  'resume.c',
  'run.c',
)

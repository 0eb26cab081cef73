suite_sources += files(
  'attempt.c',
  'claim.c',
  'folder.c',
  'products.c',
  'repro.c',
  'shrink.c',
  'shrink_commands.c',
  'shrink_inputs.c',
  'shrink_target.c',
  'sweep_scene.c',
)

if cmocka.found()
  executable(
    'write_program',
    files('tests/write_program.c', 'claim.c', '../judging/replay.c', '../judging/subject.c'),
    dependencies: [cases_dep, standalone_dep, jansson],
  )
endif

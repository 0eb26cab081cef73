reference_sources = files(
  'batch.c',
  'caps.c',
  'check.c',
  'commands.c',
  'enums.c',
  'format.c',
  'image.c',
  'machine.c',
  'machine_geometry.c',
  'machine_state.c',
  'matrix.c',
  'message.c',
  'pictures.c',
  'range.c',
  'rules.c',
  'scene.c',
  'state.c',
  'statistics.c',
)
subdir('sweep')

reference_library = static_library(
  'reference', reference_sources,
  include_directories: root_include,
  dependencies: libm,
  gnu_symbol_visibility: 'hidden',
  pic: true,
)
reference_dep = declare_dependency(
  link_with: reference_library,
  include_directories: root_include,
  dependencies: libm,
)

subdir('tests')
subdir('sweep/tests')

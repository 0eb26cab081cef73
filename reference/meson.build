reference_sources = files(
  'caps.c',
  'commands.c',
  'enums.c',
  'message.c',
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

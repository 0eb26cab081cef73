cases_sources = files('catalogue.c')
subdir('families')
subdir('exhaustive')
subdir('syntax')

cases_dep = declare_dependency(
  link_with: static_library('cases', cases_sources, dependencies: [reference_dep, libpng]),
  dependencies: [reference_dep, libpng],
)

subdir('tests')
subdir('exhaustive/tests')
subdir('syntax/tests')

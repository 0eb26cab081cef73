harness_sources = []
subdir('sweep')

harness_dep = declare_dependency(dependencies: reference_dep)

subdir('tests/wrapper')

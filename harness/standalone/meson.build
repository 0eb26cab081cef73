standalone_dep = declare_dependency(
  link_with: static_library(
    'standalone',
    files('commands.c', 'draws.c', 'images.c', 'standalone.c', 'support.c', 'system.c', 'target.c',
          'text.c', 'verdict.c'),
    dependencies: [harness_dep, glad_dep],
  ),
  dependencies: harness_dep,
)

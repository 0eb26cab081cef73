wrapper_sources = files(
  'arithmetic.c',
  'context.c',
  'devices.c',
  'egl.c',
  'fault.c',
  'faults/tables.c',
  'faults/shortcuts.c',
  'faults/stale.c',
  'faults/clamps.c',
  'faults/precision.c',
  'faults/interactions.c',
  'faults/comparisons.c',
  'faults/legal.c',
  'faults/misbehaviours.c',
  'geometry.c',
  'immediate.c',
  'pass.c',
  'queries.c',
  'shaders.c',
  'software.c',
  'state.c',
)

wrapper_driver = shared_library(
  'EGL_wrapper', wrapper_sources,
  include_directories: root_include,
  dependencies: [glad_headers, libdl, libm],
  c_args: '-Wno-missing-field-initializers',
  gnu_symbol_visibility: 'hidden',
  override_options: ['b_lundef=false'],
)
executable(
  'list_faults', 'list_faults.c',
  objects: wrapper_driver.extract_all_objects(recursive: false),
  include_directories: root_include,
  dependencies: [glad_headers, libdl, libm],
)

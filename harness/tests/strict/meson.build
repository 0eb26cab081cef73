shared_library(
  'EGL_strict', 'strict.c',
  dependencies: [glad_headers, libdl],
  gnu_symbol_visibility: 'hidden',
  override_options: ['b_lundef=false'],
)

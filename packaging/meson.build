# The shared library holds the program's own objects; hidden visibility leaves only blendref.h.
blendref_library = library(
  'blendref',
  objects: reference_library.extract_all_objects(recursive: false),
  dependencies: libm,
  version: '0.1.0',
  soversion: '0',
  install: true,
)

# A copy, so that a parent project sees <blendref.h> and none of the private headers.
blendref_header = configure_file(
  input: '../reference/blendref.h',
  output: 'blendref.h',
  copy: true,
)
install_headers(blendref_header)

blendref_dep = declare_dependency(
  link_with: blendref_library,
  include_directories: include_directories('.'),
  version: meson.project_version(),
)
meson.override_dependency('blendref', blendref_dep)

import('pkgconfig').generate(
  blendref_library,
  description: 'What OpenGL must compute when it blends or fogs a pixel',
)

if not meson.is_subproject()
  executable('blendref-example', 'example/over.c', dependencies: blendref_dep)
  install_data('example/over.c', 'example/meson.build',
               install_dir: get_option('datadir') / 'doc' / 'blendref' / 'example')
endif

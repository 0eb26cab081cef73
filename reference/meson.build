reference_sources = files(
  'accum.c',
  'advanced.c',
  'area.c',
  'batch.c',
  'blend.c',
  'blendref.c',
  'caps.c',
  'channels.c',
  'check.c',
  'commands.c',
  'draw.c',
  'enums.c',
  'express/apply.c',
  'express/create.c',
  'express/rectangle.c',
  'findings.c',
  'fog.c',
  'format.c',
  'fragment.c',
  'gates.c',
  'geometry.c',
  'image.c',
  'judge.c',
  'logic.c',
  'loss.c',
  'machine.c',
  'machine_geometry.c',
  'machine_state.c',
  'matrix.c',
  'message.c',
  'neighbours.c',
  'pictures.c',
  'pixel.c',
  'plan.c',
  'range.c',
  'raster.c',
  'resolve.c',
  'rules.c',
  'scene.c',
  'shade.c',
  'simulate.c',
  'state.c',
  'statistics.c',
  'twins.c',
  'walk.c',
)
subdir('sweep')

reference_library = static_library(
  'reference', reference_sources,
  include_directories: root_include,
  # GCC would clear each pixel's small structs with `rep stos`, which is slow to start.
  c_args: cc.get_supported_arguments('-mmemset-strategy=vector_loop:512:noalign,libcall:-1:noalign'),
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
subdir('express/tests')
subdir('sweep/tests')

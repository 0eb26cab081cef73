harness_sources = files(
  'calls.c',
  'context.c',
  'draw.c',
  'egl.c',
  'egl_library.c',
  'glsl.c',
  'glx.c',
  'harness.c',
  'images.c',
  'limits.c',
  'offer.c',
  'packed.c',
  'play.c',
  'programs.c',
  'readback.c',
  'restore.c',
  'target.c',
  'transfer.c',
)

glad_python = ''
foreach candidate : ['python3', '/usr/bin/python3']
  python = find_program(candidate, required: false)
  if glad_python == '' and python.found() and run_command(python, '-c', 'import glad.generator', check: false).returncode() == 0
    glad_python = python.full_path()
  endif
endforeach
if glad_python == ''
  error('No python3 sees glad 2, which generates the GL loader. Install python3-glad, or run scripts/setup.')
endif

has_glx = cc.has_header('X11/Xlib.h', required: get_option('glx'))
subdir('glad')

libdl = cc.find_library('dl', required: false)
harness_library = static_library(
  'harness', harness_sources,
  c_args: has_glx ? ['-DHAVE_GLX'] : [],
  dependencies: [reference_dep, glad_dep, libdl],
)
harness_dep = declare_dependency(link_with: harness_library, dependencies: [reference_dep, libdl])

subdir('standalone')
if cmocka.found()
  subdir('tests/wrapper')
  subdir('tests/strict')
endif

project(
  'blendcheck', 'c',
  version: '0.1.0',
  meson_version: '>=0.61',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=release', 'b_lto=true'],
)

cc = meson.get_compiler('c')
# No fused multiply-add: patterns and intervals must be the same on every machine.
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DBLENDCHECK_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments(
    '-ffp-contract=off', '-fno-math-errno', '-Wshadow', '-Wstrict-prototypes',
    '-Wmissing-prototypes', '-Wformat=2', '-Wno-format-nonliteral', '-Wno-format-truncation',
    '-Wno-psabi', # wide vectors pass only between inlined functions
  ),
  language: 'c',
)

root_include = include_directories('.')
libm = cc.find_library('m', required: false)
cmocka = dependency('cmocka', required: get_option('tests'))

# Each folder adds {'name': ..., 'sources': ..., 'dependencies': ...} for its cmocka programs.
unit_tests = []

subdir('reference')
if get_option('program')
  libpng = dependency('libpng', version: '>=1.6')
  jansson = dependency('jansson', version: '>=2.13')
  subdir('cases')
  subdir('harness')
  subdir('reports')
  subdir('suite')
endif
subdir('packaging')

if cmocka.found()
  foreach unit : unit_tests
    program = executable('test_' + unit['name'], unit['sources'],
                         dependencies: [unit['dependencies'], cmocka])
    test(unit['name'], program, suite: 'unit', timeout: 600)
  endforeach
endif

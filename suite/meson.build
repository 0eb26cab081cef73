suite_sources = files(
  'driver.c',
  'list.c',
  'listfile.c',
  'main.c',
  'merge.c',
  'miss.c',
  'patterns.c',
  'report.c',
  'selection.c',
  'shard.c',
  'terminal.c',
)

foreach part : ['cli', 'deqp', 'expectations', 'explain', 'info', 'judging', 'pool', 'repro',
                'results', 'run', 'sweep']
  subdir(part)
endforeach

# In the build tree this file leads the program to the report package.
configure_file(input: 'report-package.in', output: 'report-package',
               configuration: {'folder': meson.project_source_root() / 'reports'})

blendcheck = executable(
  'blendcheck', suite_sources,
  c_args: [
    '-DREPORT_PYTHON="@0@"'.format(report_python),
    '-DREPORT_FOLDER="@0@"'.format(get_option('prefix') / get_option('datadir') / 'blendcheck'),
  ],
  dependencies: [cases_dep, harness_dep, get_variable('standalone_dep', []), jansson, libpng,
                 dependency('zlib')],
  install: true,
)
meson.override_find_program('blendcheck', blendcheck)

install_man('blendcheck.1')
install_data('completion.bash', rename: 'blendcheck',
             install_dir: get_option('datadir') / 'bash-completion' / 'completions')

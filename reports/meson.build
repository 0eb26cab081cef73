# Python is optional at build time: a machine under test needs none to run cases.
# The first python3 on PATH often does not see the distribution's modules.
report_python = 'python3'
foreach candidate : ['python3', '/usr/bin/python3']
  interpreter = find_program(candidate, required: false)
  if interpreter.found()
    probe = run_command(interpreter, '-B', '-c', 'import jinja2, pygal', check: false)
    if probe.returncode() == 0
      report_python = interpreter.full_path()
      break
    endif
  endif
endforeach

install_subdir(
  'blendcheck_reports',
  install_dir: get_option('datadir') / 'blendcheck',
  exclude_directories: ['__pycache__'],
)

suite_sources = []
subdir('judging')
subdir('sweep')
subdir('info')
subdir('explain')
subdir('repro')

sweep_support = files('support.c')
foreach name : ['layout', 'plain']
  unit_tests += {
    'name': 'sweep_' + name,
    'sources': sweep_support + files('test_' + name + '.c'),
    'dependencies': reference_dep,
  }
endforeach

if not meson.is_subproject()
  # Needs no cmocka, so that scripts/test-vectors can cross-compile it.
  test('sweep_kernels',
       executable('check_kernels', sweep_support, 'check_kernels.c', dependencies: reference_dep),
       suite: 'unit', timeout: 600)
  executable('bench_judge', sweep_support, 'bench_judge.c', dependencies: reference_dep)
endif

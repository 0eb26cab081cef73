if not meson.is_subproject()
  # Needs no cmocka, so that scripts/test-vectors can cross-compile it.
  test('express',
       executable('check_express', 'check_express.c', 'random_scene.c', dependencies: reference_dep),
       suite: 'unit', timeout: 600)
endif

foreach name : [
  'accum', 'advanced', 'blending', 'checks', 'fog', 'formats', 'fragment_ops', 'judge', 'raster',
]
  unit_tests += {
    'name': 'reference_' + name,
    'sources': files('support.c', 'test_' + name + '.c'),
    'dependencies': reference_dep,
  }
endforeach

syntax_tests_dep = declare_dependency(
  dependencies: cases_dep,
  compile_args: '-DSOURCE_ROOT="@0@"'.format(meson.project_source_root()),
)
foreach name : ['dialects', 'docs', 'encodings', 'errors', 'images', 'round_trip']
  unit_tests += {
    'name': 'syntax_' + name,
    'sources': files('support.c', 'test_' + name + '.c'),
    'dependencies': syntax_tests_dep,
  }
endforeach

# scripts/fuzz also instruments the libraries, with -fsanitize=fuzzer-no-link.
if get_option('fuzz')
  if cc.get_id() != 'clang'
    error('-Dfuzz=true needs clang; set CC=clang or run scripts/fuzz')
  endif
  executable('fuzz_scene', 'fuzz_scene.c', dependencies: cases_dep,
             link_args: '-fsanitize=fuzzer')
else
  static_library('fuzz_scene', 'fuzz_scene.c', dependencies: cases_dep, build_by_default: false)
endif

foreach name : ['catalogue', 'coverage', 'can_fail']
  unit_tests += {'name': 'cases_' + name, 'sources': files('test_' + name + '.c'),
                 'dependencies': cases_dep}
endforeach

project('blendref-example', 'c')

# The installed library if there is one, else a copy of blendcheck in subprojects/.
blendref = dependency(
  'blendref',
  fallback: 'blendcheck',
  default_options: ['program=false', 'tests=disabled'],
)
executable('over', 'over.c', dependencies: blendref)

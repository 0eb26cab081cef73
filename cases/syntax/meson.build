cases_sources += files(
  'arithmetic.c', 'arrays.c', 'bitmap.c', 'call.c', 'call_names.c', 'commands.c',
  'constant_names.c', 'decode.c', 'expression.c', 'glu.c', 'images.c', 'lexer.c', 'load.c',
  'number.c', 'parser.c', 'print.c', 'statement.c', 'suggest.c', 'target.c', 'types.c',
  'variables.c',
)

install_data(
  '../examples/average.scene', '../examples/depth_cue.scene', '../examples/fade.scene',
  '../examples/layers.scene', '../examples/over_alpha.scene',
  install_dir: get_option('datadir') / 'blendcheck' / 'examples',
)

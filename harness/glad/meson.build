# One function table for all five APIs. An extension's function stands in for its core name.
gl_extensions = [
  'GL_ARB_blend_func_extended', 'GL_ARB_color_buffer_float', 'GL_ARB_draw_buffers_blend',
  'GL_ARB_framebuffer_object', 'GL_ARB_texture_multisample', 'GL_EXT_draw_buffers_indexed',
  'GL_KHR_blend_equation_advanced', 'GL_KHR_debug', 'GL_OES_draw_buffers_indexed',
  'GL_OES_framebuffer_object',
]
glad_files = custom_target(
  'glad',
  input: 'generate.py',
  output: ['gl.c', 'gl.h', 'egl.h', 'glx.h'],
  command: [glad_python, '@INPUT@', '@OUTDIR@', gl_extensions],
)
glad_headers = declare_dependency(sources: [glad_files[1], glad_files[2], glad_files[3]],
                                  include_directories: include_directories('.', '..'))
glad_dep = declare_dependency(
  link_with: static_library('glad', glad_files[0], dependencies: glad_headers, c_args: '-w',
                            override_options: ['werror=false']),
  dependencies: glad_headers,
)

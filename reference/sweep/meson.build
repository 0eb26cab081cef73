reference_sources += files(
  'avx2.c', 'judge.c', 'layout.c', 'neon.c', 'plain.c', 'sse2.c', 'terms.c',
)

suite_sources += files(
  'base64.c',
  'conclude.c',
  'derived.c',
  'folder.c',
  'image_cap.c',
  'images.c',
  'junit.c',
  'raw.c',
  'reader.c',
  'summary.c',
  'table.c',
)

# `shadegen check .` passes here, and CI runs it.
exclude:
  - templates         # Mustache
  - tool              # the dialects' parts
  - tests/fuzz/seeds  # wrong on purpose
  - tests/golden
  - tests/promises
  - tests/render      # stand-ins for other people's headers
build: {paths: [materials]}

# Run `make` here. shadegen runs only when something that it read has changed, and rewrites only
# the files whose bytes change.
SHADEGEN ?= shadegen

build/materials.stamp:
	$(SHADEGEN) build materials -o build/shaders -t glsl,spirv --stamp $@ --depfile build/materials.d

-include build/materials.d

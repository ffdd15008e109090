out.stamp: \
  templates \
  templates/glsl \
  templates/glsl/ambient.glsl \
  in \
  in/tile.yaml \
  in/_base.yaml \
  in/tiles.png

templates:

templates/glsl:

templates/glsl/ambient.glsl:

in:

in/tile.yaml:

in/_base.yaml:

in/tiles.png:

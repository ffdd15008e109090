# Leaves cut out by the texture's alpha, lit from whichever side is seen.
name: Foliage
blend: cutout
cull: none
diffuse:
  texture: textures/leaf.png
specular:
  color: 0.3
  shininess: 24
uv:
  tiling: [8, 4]
ambient:
  source: gradient

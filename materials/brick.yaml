# A tiled texture with a normal map. The mesh needs tangents.
name: Brick
diffuse:
  texture: textures/brick.png
normal:
  texture: textures/brick_normal.png
specular:
  color: 0.25
  shininess: 16
uv:
  tiling: [4, 3]
ambient:
  source: gradient

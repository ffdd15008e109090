# Textured Phong: the texture colours the ambient and diffuse light, but not the highlight.
name: Classic/Textured Phong
model: phong
diffuse:
  texture: ../textures/tiles.png
specular:
  shininess: 10
  terminator: hard
uv:
  tiling: [8, 4]
attenuation: inverse
passes: [base, add]
unity:
  names: {diffuse_texture: _Tex, shininess: _Shininess}

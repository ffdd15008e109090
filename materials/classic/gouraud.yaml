# Gouraud shading lights only the vertices, so a small highlight shows the mesh.
# Compare phong-shading.yaml.
name: Classic/Gouraud
model: phong
shading: vertex
diffuse: [0.5, 0.2, 0.7]
specular:
  color: 0.7
  shininess: 128
  terminator: none
ambient:
  color: 0.1
  source: constant
  tinted: false
attenuation: none
unity:
  names: {shininess: _Shininess}

# Blinn-Phong in an environment: the scene's one ambient colour is added as it is, untinted.
name: Classic/Environment Flat
model: blinn-phong
diffuse: "#3d6fb5"
specular:
  shininess: 40
  terminator: hard
ambient:
  color: 0.6
  source: flat
  tinted: false
unity:
  names: {shininess: _Gloss}

# The Blinn-Phong highlight alone, in the surface's colour and at half precision.
name: Classic/Blinn-Phong Highlight
model: blinn-phong
precision: half
terms: [specular]
diffuse: "#e8b04a"
specular:
  tint: 1
  terminator: none
  shininess: {value: 6, range: [0.01, 10]}
passes: [base]
unity:
  names: {shininess: _Gloss}

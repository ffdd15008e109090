# Phong with a soft terminator: the highlight fades out with N.L instead of being cut off.
name: Classic/Soft Phong
model: phong
diffuse: "#4f9d69"
specular:
  shininess: 10
  terminator: smooth
attenuation: inverse
passes: [base, add]
unity:
  names: {shininess: _Shininess}

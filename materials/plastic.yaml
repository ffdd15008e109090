# Plastic reflects its highlight before the pigment can colour it, so the highlight stays white.
name: Plastic
diffuse: "#d8382b"
specular:
  color: 0.8
  shininess: 96
ambient:
  source: gradient

# Brass. A metal has little diffuse light, and its highlight takes its colour.
name: Metal
diffuse: "#7a5a1c"
specular:
  color: "#ffe2a0"
  shininess: 36
  terminator: smooth
ambient:
  source: gradient

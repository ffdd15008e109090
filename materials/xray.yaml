# Drawn only where something is in front of it. Give a character this as a second material.
name: X-ray
model: unlit
diffuse: "#5fe3ff"
blend: additive
depth: {test: greater}
hooks:
  surface: surface.alpha *= 0.12 + pow(1.0 - abs(dot(surface.normal, surface.view)), 2.0);

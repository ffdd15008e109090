# The highlight takes the surface's colour, as on a metal.
name: Classic/Environment Tinted
extends: environment-sky.yaml
specular:
  tint: 1

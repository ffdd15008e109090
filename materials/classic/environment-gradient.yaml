# The ambient light runs from the ground's colour, through the horizon's, to the sky's.
name: Classic/Environment Gradient
extends: environment-flat.yaml
ambient:
  source: gradient

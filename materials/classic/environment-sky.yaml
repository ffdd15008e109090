# The ambient light comes from spherical harmonics: in Unity, the light probes or the lightmap.
name: Classic/Environment Sky
extends: environment-flat.yaml
ambient:
  source: sky

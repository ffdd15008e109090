# Phong shading lights every pixel. All else is as in gouraud.yaml.
name: Classic/Phong Shading
extends: gouraud.yaml
shading: pixel

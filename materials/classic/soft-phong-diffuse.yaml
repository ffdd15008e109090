# The diffuse term of soft-phong.yaml alone.
name: Classic/Soft Phong Diffuse
extends: soft-phong.yaml
terms: [diffuse]

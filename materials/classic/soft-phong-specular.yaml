# The specular term of soft-phong.yaml alone.
name: Classic/Soft Phong Specular
extends: soft-phong.yaml
terms: [specular]

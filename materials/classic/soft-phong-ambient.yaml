# The ambient term of soft-phong.yaml alone.
name: Classic/Soft Phong Ambient
extends: soft-phong.yaml
terms: [ambient]
passes: [base]  # further lights add no ambient

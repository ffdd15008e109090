# No lights at all: a picture of a lit ball, looked up by the normal as the camera sees it.
name: Matcap
model: unlit
parameters:
  ball: {type: texture, default: {file: textures/matcap.png, wrap: clamp}}
hooks:
  surface: |
    vec3 seen = mat3(view_matrix) * surface.normal;
    surface.albedo *= texture(ball, 0.5 + 0.49 * seen.xy).rgb;

# three.js's RawShaderMaterial. It uploads a block only once a frame, so the uniforms are loose.
targets: [glsl300es]
passes: [forward]
features: [srgb]
uniforms: loose
version: false
inputs:
  a_position: position
  a_normal: normal
  a_uv: uv
  a_tangent: tangent
  a_color: color
  a_uv2: uv1
  a_joints: skinIndex
  a_weights: skinWeight
  a_model: instanceMatrix
provides: {modelMatrix: mat4, viewMatrix: mat4, projectionMatrix: mat4}
names:
  camera_position: cameraPosition
values:
  model: modelMatrix
  view: viewMatrix
  view_projection: projectionMatrix * viewMatrix
  normal_matrix: mat4(transpose(inverse(mat3(modelMatrix))))  # its own normalMatrix is in view space
limits:
  targets: [glsl300es]
  features: [fog, skinning, instancing, srgb]  # its shadow maps are no array
  joints: 48  # WebGL 2 grants a vertex stage 256 vectors

# raylib 6, whose DrawMesh fills whatever has the names in rlgl.h. It lights in gamma space.
targets: [glsl330, glsl300es, header]
passes: [forward]
uniforms: loose
inputs:
  a_position: {name: vertexPosition, location: 0}
  a_uv: {name: vertexTexCoord, location: 1}
  a_normal: {name: vertexNormal, location: 2}
  a_color: {name: vertexColor, location: 3}
  a_tangent: {name: vertexTangent, location: 4}
  a_uv2: {name: vertexTexCoord2, location: 5}
  a_joints: {name: vertexBoneIndices, location: 7}
  a_weights: {name: vertexBoneWeights, location: 8}
  a_model: {name: instanceTransform, location: 9}
names:
  normal_matrix: matNormal
  joints: boneMatrices
  diffuse_color: colDiffuse
  diffuse_texture: texture0
  specular_texture: texture1
  normal_texture: texture2
provides: {matModel: mat4, matView: mat4, matProjection: mat4}
values:
  model: "matModel[3][3] == 0.0 ? mat4(1.0) : matModel"  # DrawMeshInstanced leaves it zero
  view: matView
  view_projection: matProjection * matView
  camera_position: -matView[3].xyz * mat3(matView)
limits:
  targets: [glsl330, glsl410, glsl300es, header]
  features: [fog, skinning, instancing, srgb]  # it has no array textures for shadows

# sokol_gfx, from "ON SHADER CREATION" and "UNIFORM DATA LAYOUT" in its header.
targets: [glsl410, glsl300es, hlsl, metal, header]
passes: [base, add]      # on OpenGL it cannot describe the forward pass's array of structs
uniforms: loose          # on OpenGL it sets each member by name
locations: packed        # vertex attributes may have no gaps
numbering: stage
first_metal_storage: 8
limits:
  targets: [glsl410, glsl300es, hlsl, metal, header]
  blocks: 8
  members: 16
  textures: 12           # each has a sampler
  joints: 48             # WebGL 2 grants a vertex stage 256 vectors

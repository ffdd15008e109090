# SDL3's GPU API, as the comments on SDL_CreateGPUShader and SDL_CreateGPUComputePipeline lay it out.
targets: [spirv, hlsl, metal, header]
numbering: stage
sets:
  vertex: {textures: 0, blocks: 1}
  fragment: {textures: 2, blocks: 3}
  compute: {textures: 0, written: 1, blocks: 2}
spaces: true
semantics: numbered
limits:
  targets: [glsl, spirv, hlsl, metal, header]
  block_size: 4096  # its Vulkan driver binds no more
  blocks: 4
  textures: 16
  joints: 62

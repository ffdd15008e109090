diffuse: "#3d6fb5"
hooks:
  common: '#include "stripes.glsl"'
  surface: surface.albedo *= stripes(surface.uv);

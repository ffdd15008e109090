# Cards of grass, rooted at v = 0. The wind is global, so that one value moves a whole field.
# See it with: shadegen preview grass.yaml --shape plane -o grass.png
name: Grass
model: lambert
diffuse: {texture: textures/grass.png}
blend: cutout
cull: none
uv: {tiling: [2, 1]}
varyings: {gust: float}
parameters:
  wind: {type: vec3, default: [0.22, 0, 0.08], global: true}
hooks:
  vertex: |
    vec3 place = (model_matrix * vec4(vertex.position, 1.0)).xyz;
    varyings.gust = 0.5 + 0.5 * sin(2.0 * time - 2.5 * place.x - 1.5 * place.z);
    vertex.position += wind * mat3(model_matrix) * vertex.uv.y * vertex.uv.y * varyings.gust;
  surface: |
    // Bent blades catch more of the sky.
    surface.albedo *= 1.0 + 0.6 * varyings.gust * surface.uv.y;

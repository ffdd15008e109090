# A surface hook burns holes where a noise texture is darker than `amount`. Animate that from 0 to 1.
name: Dissolve
diffuse: "#7d8590"
cull: none
uv:
  tiling: [2, 1]
parameters:
  noise_map: {type: texture, default: textures/noise.png, color_space: linear}
  amount: {type: float, default: 0.38, range: [0, 1]}
  edge_width: {type: float, default: 0.07, range: [0.001, 0.3]}
  edge_color: {type: color, default: "#ff8a1f"}
hooks:
  surface: |
    float left = texture(noise_map, surface.uv).r - mix(-edge_width, 1.01, amount);
    if (left < 0.0)
        discard;
    surface.emission += edge_color.rgb * (1.0 - smoothstep(0.0, edge_width, left));

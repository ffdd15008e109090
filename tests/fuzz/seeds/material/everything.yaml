---
format: 1
name: "Every\tthing \u00e9"
model: Blinn_Phong
diffuse: &paint {color: "#c79a3b80", vertex_color: yes}
specular: {shininess: {value: 1e1, range: [0.5f, 99]}, tint: .5}
emission:
  color: #102030
ambient: {<<: {source: sky}, tinted: off}
passes: [base, forward]
keywords: [RIM, [LOW, HIGH]]
parameters:
  wear: {type: int, default: 2, range: [0, 5], label: 'It''s worn'}
  mask: {type: texture, color_space: linear, fallback: [0, 0, 0, 1]}
hooks:
  common: >
    #define TWICE(x) (2.0 * (x))

    float f(float x) { return TWICE(x); }
  final: "color.r = f(float(wear));\n"
unity: {queue: Geometry+1, names: {wear: _Wear}}
...

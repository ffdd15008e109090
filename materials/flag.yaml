# A vertex hook waves a finely divided mesh, pinned at u = 0 and at u = 1 most free.
# See it with: shadegen preview flag.yaml --shape plane -o flag.png
name: Waving Flag
diffuse: "#f4efe6"
specular:
  color: 0.25
  shininess: 12
cull: none
parameters:
  stripe_color: {type: color, default: "#c8283c"}
  wave_height: {type: float, default: 0.12, range: [0, 0.5]}
  wave_count: {type: float, default: 2, range: [0.5, 6]}
  wave_speed: {type: float, default: 3, range: [0, 10]}
hooks:
  common: |
    float wave(float u) {
        return wave_height * u * sin(6.2832 * wave_count * u - wave_speed * time);
    }
  vertex: |
    // The normal tilts with the slope, taking u to run along x over a width of 2.
    float slope = (wave(vertex.uv.x + 0.01) - wave(vertex.uv.x - 0.01)) / 0.04;
    vertex.position += vertex.normal * wave(vertex.uv.x);
    vertex.normal.x -= slope * vertex.normal.z;
  surface: |
    float stripe = step(fract(surface.uv.y * 3.5), 0.5);
    surface.albedo *= mix(vec3(1.0), stripe_color.rgb, stripe);

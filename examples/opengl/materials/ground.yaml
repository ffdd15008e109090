extends: _scene.yaml
diffuse: "#9c9a8c"
specular: 0.15
hooks:
  surface: |
    vec2 waves = sin(3.14159 * surface.position.xz);
    vec2 sides = clamp(waves / fwidth(waves), -1.0, 1.0);
    surface.albedo *= 0.85 + 0.15 * sides.x * sides.y;

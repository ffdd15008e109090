# A keyword makes two sets of programs, so the rim costs nothing where it is off.
# See it with: shadegen preview rim.yaml -k RIM -o rim.png
name: Rim Light
diffuse: "#2f3f78"
specular:
  color: 0.5
  shininess: 48
keywords: [RIM]
parameters:
  rim_color: {type: color, default: "#6fe0ff"}
  rim_power: {type: float, default: 2.5, range: [0.5, 8]}
hooks:
  surface: |
    #ifdef RIM
    float edge = 1.0 - clamp(dot(surface.normal, surface.view), 0.0, 1.0);
    surface.emission += rim_color.rgb * pow(edge, rim_power);
    #endif

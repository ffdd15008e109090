# A light hook replaces the model: flat bands of light and a hard-edged highlight.
name: Toon
diffuse: "#f29d38"
specular:
  shininess: 60
parameters:
  bands: {type: int, default: 3, range: [1, 8]}
hooks:
  light: |
    float facing = max(dot(surface.normal, light.direction), 0.0);
    float band = ceil(facing * float(bands)) / float(bands);
    vec3 halfway = normalize(light.direction + surface.view);
    float glint = pow(max(dot(surface.normal, halfway), 0.0), surface.shininess);
    return light.color * band * (surface.albedo + surface.specular * step(0.6, glint));

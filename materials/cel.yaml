# A ramp turns the light into bands, shadows included, and one more pass draws the outline.
name: Cel
diffuse: "#4aa8e8"
specular: {color: 0.9, shininess: 90}
outline: {color: "#10182c", width: 0.012, unit: screen}
parameters:
  ramp: {type: texture, default: {file: textures/ramp.png, wrap: clamp}}
hooks:
  light: |
    // A cast shadow moves down the ramp, so it gets the same colour as the dark side.
    float lit = min(0.5 + 0.5 * dot(surface.normal, light.direction), mix(0.4, 1.0, light.shadow));
    vec3 band = textureLod(ramp, vec2(lit, 0.5), 0.0).rgb;
    float glint = pow(max(dot(surface.normal, normalize(light.direction + surface.view)), 0.0), surface.shininess);
    return light.base_color * light.attenuation * band * (surface.albedo + surface.specular * step(0.5, glint));

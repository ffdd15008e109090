
vec3 encode_srgb(const vec3 color)
{
    vec3 light = max(color, 0.0);
    return mix(1.055 * pow(abs(light), vec3(1.0 / 2.4)) - 0.055, 12.92 * light, step(light, vec3(0.0031308)));
}

#version 300 es
precision highp float;
uniform highp sampler2DArrayShadow shadow_map;
uniform mat4 shadow_matrices;
uniform float is_floor;
in vec3 place, normal;
out vec4 color;

void main()
{
    vec3 at = (shadow_matrices * vec4(place, 1.0)).xyz;
    float light = at == clamp(at, 0.0, 1.0) ? textureGrad(shadow_map, vec4(at.xy, 0.0, at.z), vec2(0.0), vec2(0.0)) : 1.0;
    if (is_floor > 0.0)
        color = vec4(mix(vec3(0.035, 0.042, 0.058), vec3(0.2, 0.2, 0.21), light), 1.0 - smoothstep(0.7, 2.8, length(place.xz)));
    else
        color = vec4(vec3(0.05 + 0.3 * abs(dot(normalize(normal), vec3(-0.55, 0.68, 0.49)))), 1.0);
}

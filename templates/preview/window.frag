#version 300 es
// The opening through which a material with a stencil test is seen.
precision highp float;
in vec2 place;
out vec4 color;

void main()
{
    vec2 pixel = vec2(dFdx(place.x), dFdy(place.y));
    float away = length((place * max(pixel.x, pixel.y) / pixel - vec2(0.28, 0.12)) / vec2(0.6, 0.8));
    if (away > 1.0)
        discard;
    color = vec4(mix(vec3(0.02, 0.005, 0.06), vec3(0.5, 0.2, 1.0), pow(away, 9.0)), 1.0);
}

#version 300 es
// Stands in front of a material that is meant to be seen through things.
precision highp float;
in vec2 place;
out vec4 color;

void main()
{
    vec2 pixel = vec2(dFdx(place.x), dFdy(place.y));
    vec2 course = place * max(pixel.x, pixel.y) / pixel * vec2(2.2, 5.0);
    course.x += 0.5 * floor(course.y);
    vec2 inside = step(vec2(0.035, 0.08), fract(course));
    float tone = 0.8 + 0.3 * sin(12.9 * floor(course.x) + 4.1 * floor(course.y));
    color = vec4(mix(vec3(0.012), vec3(0.075, 0.04, 0.033) * tone, inside.x * inside.y), 1.0);
    gl_FragDepth = 0.01;
}

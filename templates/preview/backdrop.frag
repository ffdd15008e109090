#version 300 es
// A pool of light on a faint chequer, which shows through glass and holes. Colours are linear.
precision highp float;
in vec2 place;
out vec4 color;

void main()
{
    vec2 pixel = vec2(dFdx(place.x), dFdy(place.y));
    vec2 square = place * max(pixel.x, pixel.y) / pixel;
    vec2 cell = floor(square * 6.0);
    float chequer = 1.0 + 0.16 * mod(cell.x + cell.y, 2.0);
    float pool = exp(-0.8 * dot(square, square));
    color = vec4(vec3(0.8, 0.92, 1.2) * (0.013 + 0.04 * pool * chequer), 1.0);
}

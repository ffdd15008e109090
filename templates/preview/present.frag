#version 300 es
// Averages the samples in linear light, then encodes the result for the canvas.
precision highp float;
uniform sampler2D samples;
uniform vec2 used;
in vec2 place;
out vec4 color;

void main()
{
    vec3 light = texture(samples, (place * 0.5 + 0.5) * used).rgb;
    vec3 curved = 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055;
    color = vec4(mix(light * 12.92, curved, step(0.0031308, light)), 1.0);
}

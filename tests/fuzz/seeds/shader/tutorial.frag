#version 330 core
#define LIGHTS 2
// shadegen: ignore shader-warning
struct Material { sampler2D diffuse; float shininess; };
struct Light { vec3 position, color; };
uniform Material material;
uniform Light lights[LIGHTS];
uniform float power = 8.0, gain;
layout(std140) uniform Camera { vec3 eye; };
in Shading { vec3 normal; vec2 uv; } surface;
layout(location = 0) out vec4 color;
void main() {
    color = texture(material.diffuse, surface.uv) * pow(dot(surface.normal, lights[1].position - eye), power) * gain;
}

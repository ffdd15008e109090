#version 300 es
// The floor, or a part of a model that has no material.
layout(location = 0) in vec3 corner;
layout(location = 1) in vec3 facing;
uniform mat4 view_projection, model;
uniform float is_floor, floor_height;
out vec3 place, normal;

void main()
{
    vec2 square = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 6.0 - 3.0;
    place = is_floor > 0.0 ? vec3(square.x, floor_height, square.y) : (model * vec4(corner, 1.0)).xyz;
    normal = mat3(model) * facing;
    gl_Position = view_projection * vec4(place, 1.0);
}

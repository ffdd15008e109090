{{#precision.half}}

// Only colours are marked mediump; positions, directions and UVs keep 32 bits.
precision highp float;
precision highp int;
{{/precision.half}}
{{#uses.frame}}

layout(std140, binding = 0) uniform Frame
{
    {{^for_unity}}
    mat4 view_projection;
    {{/for_unity}}
    vec3 camera_position;
    float time;
    vec3 ambient_sky;
    vec3 ambient_equator;
    vec3 ambient_ground;
    {{^for_unity}}
    vec4 ambient_sh[9];
    {{#with.long_frame}}
    mat4 {{names.view}};
    vec4 {{names.viewport}}; // width, height, and one over each
    vec4 {{names.fog}};      // linear: start, and one over its length; exponential: density, and squared density
    vec3 {{names.fog_color}};
    float {{names.shadow_offset}};
    mat4 {{names.shadow_matrices}}[16];
    {{/with.long_frame}}
    {{/for_unity}}
};
{{/uses.frame}}
{{^for_unity}}
{{#uses.object}}
{{! A pixel needs it only with.model_matrix. }}

layout(std140, binding = 1) uniform Object
{
    mat4 model;
    mat4 normal_matrix;
    {{#with.skinning}}
    mat4 joints[{{max_joints}}];
    {{/with.skinning}}
} object;
{{/uses.object}}
{{#uses.lights}}

{{^pass.forward}}
layout(std140, binding = 2) uniform Light
{{/pass.forward}}
{{#pass.forward}}
struct LightSource
{{/pass.forward}}
{
    vec4 position;  // w = 0: xyz points toward a directional light; w = 1: a position
    vec3 color;
    float range;
    vec3 direction; // of a spot light; zero for any other
    vec2 cone;      // the cosines of a spot light's outer and inner angles
    {{#with.shadows}}
    int shadow_first;
    int shadow_count;
    {{/with.shadows}}
{{^pass.forward}}
} light_source;
{{/pass.forward}}
{{#pass.forward}}
};

layout(std140, binding = 2) uniform Lights
{
    int light_count;
    LightSource lights[{{max_lights}}];
} scene;
{{/pass.forward}}
{{/uses.lights}}
{{/for_unity}}
{{#uses.material}}

layout(std140, binding = 3) uniform Material
{
    {{#members}}
    {{type}} {{name}};
    {{/members}}
};
{{/uses.material}}
{{! The type differs only with.cube and with.shadows. }}
{{#textures}}
{{#first}}

{{/first}}
layout(binding = {{binding}}) uniform {{#is_color}}{{mediump}}{{/is_color}}{{type}} {{name}};
{{/textures}}

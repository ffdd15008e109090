{{! Never written out. Its main only keeps the functions that Unity's passes call, and is dropped. }}
#version 450
{{> glsl/uniforms.glsl}}
{{> glsl/functions.glsl}}

void main()
{
{{#hooks.vertex}}
    Vertex vertex;
    vertex_hook(vertex);
{{/hooks.vertex}}
{{#uses.transform_uv}}
    transform_uv(vec2(0.0));
{{/uses.transform_uv}}
{{#with.outline}}
    widen({{#outline.world}}vec3(0.0), vec3(0.0){{/outline.world}}{{#outline.screen}}vec4(0.0), vec4(0.0), vec2(0.0){{/outline.screen}});
{{/with.outline}}
{{#uses.gather_light}}
    LightSums sums;
    IncidentLight light;
    gather_light(sums, vertex_surface(vec3(0.0), vec3(0.0){{#surface.uv}}, vec2(0.0){{/surface.uv}}), light);
{{/uses.gather_light}}
}

{{! The outline and depth passes. They make the surface only for its holes. }}
#version 450
{{> glsl/uniforms.glsl}}
{{#varyings}}
{{#first}}

{{/first}}
layout(location = {{location}}) in {{#is_color}}{{mediump}}{{/is_color}}{{type}} v_{{name}};
{{/varyings}}
{{#pass.outline}}

layout(location = 0) out {{mediump}}vec4 frag_color;
{{/pass.outline}}
{{> glsl/functions.glsl}}

void main()
{
{{#uses.surface}}
    make_surface({{#surface_inputs}}v_{{name}}{{^last}}, {{/last}}{{/surface_inputs}}{{#uses.front_facing}}, gl_FrontFacing{{/uses.front_facing}});
{{/uses.surface}}
{{#pass.outline}}
    {{mediump}}vec4 result = outline_result();
    {{> glsl/finish.glsl}}
{{/pass.outline}}
}

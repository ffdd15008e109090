#version 450
{{> glsl/uniforms.glsl}}
{{#varyings}}
{{#first}}

{{/first}}
layout(location = {{location}}) in {{#is_color}}{{mediump}}{{/is_color}}{{type}} v_{{name}};
{{/varyings}}

layout(location = 0) out {{mediump}}vec4 frag_color;
{{> glsl/functions.glsl}}

void main()
{
{{#uses.surface}}
    Surface surface = make_surface({{#surface_inputs}}v_{{name}}{{^last}}, {{/last}}{{/surface_inputs}}{{#uses.front_facing}}, gl_FrontFacing{{/uses.front_facing}});
{{/uses.surface}}
{{#model.unlit}}
    {{mediump}}vec3 color = surface.albedo;
{{/model.unlit}}
{{^model.unlit}}
    {{#terms.ambient}}
    {{#ambient.constant}}
    {{mediump}}vec3 ambient = vec3(1.0);
    {{/ambient.constant}}
    {{#uses.ambient_light}}
    {{mediump}}vec3 ambient = ambient_light({{#ambient.varies}}surface.normal{{/ambient.varies}});
    {{/uses.ambient_light}}
    {{#terms.ambient_at_vertices}}
    {{mediump}}vec3 ambient = {{#cull.none}}gl_FrontFacing ? v_ambient : v_ambient_back{{/cull.none}}{{^cull.none}}v_ambient{{/cull.none}};
    {{/terms.ambient_at_vertices}}
    {{mediump}}vec3 color = reflected_ambient(ambient{{#ambient.tinted}}, surface.albedo{{/ambient.tinted}});
    {{/terms.ambient}}
    {{^terms.ambient}}
    {{mediump}}vec3 color = vec3(0.0);
    {{/terms.ambient}}
{{/model.unlit}}
{{#terms.emission}}
    color += surface.emission;
{{/terms.emission}}
{{#uses.direct_light}}
    {{#pass.forward}}
    for (int i = 0; i < min(scene.light_count, {{max_lights}}); i++)
        color += direct_light(surface, incident_light(i, surface.position));
    {{/pass.forward}}
    {{^pass.forward}}
    color += direct_light(surface, incident_light(surface.position));
    {{/pass.forward}}
{{/uses.direct_light}}
{{#uses.reflected_light}}
    LightSums sums;
    {{#sums}}
    sums.{{name}} = {{#cull.none}}gl_FrontFacing ? v_{{name}} : v_{{name}}_back{{/cull.none}}{{^cull.none}}v_{{name}}{{/cull.none}};
    {{/sums}}
    color += reflected_light(surface, sums);
{{/uses.reflected_light}}
{{^hooks.final}}
    frag_color = vec4(color, {{#blend.transparent}}surface.alpha{{/blend.transparent}}{{^blend.transparent}}1.0{{/blend.transparent}});
{{/hooks.final}}
{{#hooks.final}}
    {{mediump}}vec4 result = vec4(color, {{#blend.transparent}}surface.alpha{{/blend.transparent}}{{^blend.transparent}}1.0{{/blend.transparent}});
    final_hook(surface, result, {{pass.add}});
    frag_color = result;
{{/hooks.final}}
}

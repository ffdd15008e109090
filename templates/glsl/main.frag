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
    {{#with.occlusion}}
    ambient *= surface.occlusion;
    {{/with.occlusion}}
    {{mediump}}vec3 color = reflected_ambient(ambient{{#ambient.tinted}}, surface.albedo{{/ambient.tinted}});
    {{/terms.ambient}}
    {{^terms.ambient}}
    {{mediump}}vec3 color = vec3(0.0);
    {{/terms.ambient}}
{{/model.unlit}}
{{#terms.emission}}
    color += surface.emission;
{{/terms.emission}}
{{#with.reflection}}
{{#terms.reflection}}
    color += mirrored(surface, surroundings(reflect(-surface.view, surface.normal)));
{{/terms.reflection}}
{{/with.reflection}}
{{#uses.direct_light}}
    {{#pass.forward}}
    for (int i = 0; i < min(scene.light_count, {{max_lights}}); i++)
        color += direct_light(surface, {{^with.shadows}}incident_light(i, surface.position){{/with.shadows}}{{#with.shadows}}shadowed_light(i, surface){{/with.shadows}});
    {{/pass.forward}}
    {{^pass.forward}}
    color += direct_light(surface, {{^with.shadows}}incident_light(surface.position){{/with.shadows}}{{#with.shadows}}shadowed_light(surface){{/with.shadows}});
    {{/pass.forward}}
{{/uses.direct_light}}
{{#uses.reflected_light}}
    LightSums sums;
    {{#sums}}
    sums.{{name}} = {{#cull.none}}gl_FrontFacing ? v_{{name}} : v_{{name}}_back{{/cull.none}}{{^cull.none}}v_{{name}}{{/cull.none}};
    {{/sums}}
    color += reflected_light(surface, sums){{#uses.shadow}} * shadow_share(surface.shadow_position){{/uses.shadow}};
{{/uses.reflected_light}}
{{! Alpha is written when it blends, and with.coverage. A result is worked on with.fog and with.srgb too. }}
    {{^uses.result}}frag_color{{/uses.result}}{{#uses.result}}{{mediump}}vec4 result{{/uses.result}} = vec4(color, {{#uses.alpha}}surface.alpha{{/uses.alpha}}{{^uses.alpha}}1.0{{/uses.alpha}});
{{#uses.result}}
    {{#hooks.final}}
    final_hook(surface, result, {{pass.add}});
    {{/hooks.final}}
    {{#with.multiply}}
    result.rgb = mix(vec3(1.0), result.rgb, result.a);
    {{/with.multiply}}
    {{> glsl/finish.glsl}}
{{/uses.result}}
}

{{! Never written out. Its main only keeps the functions that Unity's passes call, and is dropped. }}
#version 450
{{> glsl/uniforms.glsl}}
{{> glsl/functions.glsl}}

void main()
{
    Surface surface = make_surface({{#surface_inputs}}{{type}}(0.0){{^last}}, {{/last}}{{/surface_inputs}}{{#uses.front_facing}}, true{{/uses.front_facing}});
{{#uses.ambient_light}}
    ambient_light({{#ambient.varies}}surface.normal{{/ambient.varies}});
{{/uses.ambient_light}}
{{#uses.reflected_ambient}}
    reflected_ambient(vec3(0.0){{#ambient.tinted}}, surface.albedo{{/ambient.tinted}});
{{/uses.reflected_ambient}}
{{#uses.distance_falloff}}
    distance_falloff(1.0);
{{/uses.distance_falloff}}
{{#uses.direct_light}}
    IncidentLight light;
    direct_light(surface, light);
{{/uses.direct_light}}
{{#uses.reflected_light}}
    LightSums sums;
    reflected_light(surface, sums);
{{/uses.reflected_light}}
{{#with.reflection}}
    mirrored(surface, {{#reads_texture.reflection}}surroundings({{/reads_texture.reflection}}vec3(0.0){{#reads_texture.reflection}}){{/reads_texture.reflection}});
{{/with.reflection}}
{{#with.outline}}
    outline_result();
{{/with.outline}}
{{#with.coverage}}
    cut_holes(surface);
{{/with.coverage}}
{{#hooks.final}}
    {{mediump}}vec4 color;
    final_hook(surface, color, false);
{{/hooks.final}}
}

#version 450
{{> glsl/uniforms.glsl}}

{{#inputs}}
layout(location = {{location}}) in {{type}} a_{{name}};
{{/inputs}}
{{#varyings}}
{{#first}}

{{/first}}
layout(location = {{location}}) out {{#is_color}}{{mediump}}{{/is_color}}{{type}} v_{{name}};
{{/varyings}}

// Every pass must land on exactly the same depth.
invariant gl_Position;
{{> glsl/functions.glsl}}

void main()
{
{{#poses}}
    Vertex vertex;
    {{#vertex_members}}
    vertex.{{name}} = a_{{name}};
    {{/vertex_members}}
    {{#with.skinning}}
    {{#skinned}}
    {{> glsl/skinning.glsl}}
    {{/skinned}}
    {{/with.skinning}}
    {{#hooks.vertex}}
    vertex_hook(vertex);
    {{/hooks.vertex}}

{{/poses}}
{{#with.instancing}}
{{#instanced}}
    {{> glsl/instancing.glsl}}
{{/instanced}}
{{/with.instancing}}
    vec4 position = {{to_world}} * vec4({{input}}position, 1.0);
{{^pass.outline}}
    gl_Position = view_projection * position;
{{/pass.outline}}
{{#with.outline}}
{{#pass.outline}}
    {{> glsl/outline_position.glsl}}
{{/pass.outline}}
{{/with.outline}}
{{#has_varying.position}}
    v_position = position.xyz;
{{/has_varying.position}}
{{#has_varying.normal}}
    v_normal = safe_normalize(({{normal_to_world}} * vec4({{input}}normal, 0.0)).xyz);
{{/has_varying.normal}}
{{#has_varying.uv}}
    v_uv = transform_uv({{input}}uv);
{{/has_varying.uv}}
{{#has_varying.tangent}}
    // A mirroring transform turns the bitangent around.
    float handedness = {{tangent_input}}tangent.w * sign(determinant(mat3({{to_world}})));
    v_tangent = vec4(safe_normalize(({{to_world}} * vec4({{tangent_input}}tangent.xyz, 0.0)).xyz), handedness);
{{/has_varying.tangent}}
{{#has_varying.color}}
    v_color = {{input}}color;
{{/has_varying.color}}
{{#with.extras}}
    {{> glsl/extras/vertex.glsl}}
{{/with.extras}}
{{#with.varyings}}
{{#surface_inputs}}
{{#own}}
    v_{{name}} = varyings.{{own}};
{{/own}}
{{/surface_inputs}}
{{/with.varyings}}
{{#uses.surface}}

    vec3 normal = ({{normal_to_world}} * vec4({{input}}normal, 0.0)).xyz;
    Surface surface = vertex_surface(position.xyz, normal{{#surface.uv}}, transform_uv({{input}}uv){{/surface.uv}});
    {{#sides}}
    {{#flipped}}

    // A back face is lit with its normal flipped.
    surface.normal = -surface.normal;
    {{/flipped}}
    {{#terms.ambient_at_vertices}}
    v_ambient{{suffix}} = ambient_light(surface.normal);
    {{/terms.ambient_at_vertices}}
    {{#uses.gather_light}}
    LightSums sums{{suffix}} = LightSums({{#sums}}vec3(0.0){{^last}}, {{/last}}{{/sums}});
    {{#pass.forward}}
    for (int i = 0; i < min(scene.light_count, {{max_lights}}); i++)
        gather_light(sums{{suffix}}, surface, incident_light(i, surface.position));
    {{/pass.forward}}
    {{^pass.forward}}
    gather_light(sums{{suffix}}, surface, incident_light(surface.position));
    {{/pass.forward}}
    {{#sums}}
    v_{{name}}{{suffix}} = sums{{suffix}}.{{name}};
    {{/sums}}
    {{/uses.gather_light}}
    {{/sides}}
{{/uses.surface}}
}

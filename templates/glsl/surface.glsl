{{#reads_texture.normal}}

vec3 unpack_normal(const vec4 texel)
{
    return texel.xyz * 2.0 - 1.0;
}
{{/reads_texture.normal}}
{{#with.derived_tangents}}
{{#uses.derived_tangent}}
{{> glsl/derived_tangent.glsl}}
{{/uses.derived_tangent}}
{{/with.derived_tangents}}
{{#with.extras}}
{{#surface.screen_uv}}
{{> glsl/extras/screen_uv.glsl}}
{{/surface.screen_uv}}
{{/with.extras}}
{{#with.coverage}}
{{#for_unity}}
{{> glsl/coverage.glsl}}
{{/for_unity}}
{{/with.coverage}}

Surface make_surface({{#surface_inputs}}const {{type}} {{name}}{{^last}}, {{/last}}{{/surface_inputs}}{{#uses.front_facing}}, const bool is_front{{/uses.front_facing}})
{
    Surface surface;
{{#with.varyings}}
{{#surface_inputs}}
{{#own}}
    varyings.{{own}} = {{name}};
{{/own}}
{{/surface_inputs}}
{{/with.varyings}}
{{#surface.position}}
    surface.position = position;
{{/surface.position}}
{{#surface.view}}
    surface.view = safe_normalize({{#for_unity}}toward_camera(position){{/for_unity}}{{^for_unity}}camera_position - position{{/for_unity}});
{{/surface.view}}
{{#surface.uv}}
    surface.uv = uv;
{{/surface.uv}}
{{#surface.normal}}
    {{^shading.flat}}
    surface.normal = safe_normalize(normal);
    {{/shading.flat}}
    {{#shading.flat}}

    // The triangle's own normal, on the viewer's side whichever way the API's y axis runs.
    vec3 face = safe_normalize(cross(dFdx(position), dFdy(position)));
    surface.normal = face * sign(dot(face, surface.view));
    {{/shading.flat}}
{{/surface.normal}}
{{#with.derived_tangents}}
{{#uses.derived_tangent}}
    vec4 tangent = derive_tangent(position, uv, surface.normal);
{{/uses.derived_tangent}}
{{/with.derived_tangents}}
{{#with.extras}}
    {{> glsl/extras/surface.glsl}}
{{/with.extras}}
{{#with.shadows}}
{{#surface.shadow_position}}
    {{> glsl/shadow_position.glsl}}
{{/surface.shadow_position}}
{{/with.shadows}}
{{#with.uv_hook}}
{{#hooks.uv}}
    {{> glsl/uv_hook.glsl}}
{{/hooks.uv}}
{{/with.uv_hook}}
{{#surface.normal}}
    {{#reads_texture.normal}}

    vec3 bump = unpack_normal(texture(normal_texture, {{texture_uv}}));
    bump.xy *= normal_scale;
    // Each part is scaled by the lengths that it lacks, which is cheaper than making both vectors unit.
    vec3 facing = {{#shading.flat}}surface.normal{{/shading.flat}}{{^shading.flat}}normal{{/shading.flat}};
    bump.xz *= sqrt(max(vec2(dot(facing, facing), dot(tangent.xyz, tangent.xyz)), 1e-24));
    surface.normal = safe_normalize(tangent.xyz * bump.x + cross(facing, tangent.xyz) * (tangent.w * bump.y) + facing * bump.z);
    {{/reads_texture.normal}}
    {{#uses.front_facing}}
    surface.normal *= is_front ? 1.0 : -1.0;
    {{/uses.front_facing}}
    {{#cull.front}}
    {{^shading.flat}}
    surface.normal = -surface.normal; // only back faces are drawn
    {{/shading.flat}}
    {{/cull.front}}
{{/surface.normal}}
{{#uses.diffuse_color}}

    {{mediump}}vec4 diffuse = diffuse_color;
    {{#reads_texture.diffuse}}
    diffuse *= texture(diffuse_texture, {{texture_uv}});
    {{/reads_texture.diffuse}}
    {{#uses.vertex_color}}
    diffuse *= color;
    {{/uses.vertex_color}}
{{/uses.diffuse_color}}
{{#surface.albedo}}
    surface.albedo = diffuse.rgb;
{{/surface.albedo}}
{{#surface.alpha}}
    surface.alpha = {{#uses.diffuse_color}}diffuse.a{{/uses.diffuse_color}}{{^uses.diffuse_color}}1.0{{/uses.diffuse_color}};
{{/surface.alpha}}
{{#surface.specular}}
    surface.specular = specular_color * mix(vec3(1.0), surface.albedo, specular_tint);
    {{#reads_texture.specular}}
    surface.specular *= texture(specular_texture, {{texture_uv}}).rgb;
    {{/reads_texture.specular}}
{{/surface.specular}}
{{#surface.shininess}}
    surface.shininess = shininess;
{{/surface.shininess}}
{{#surface.emission}}
    surface.emission = {{#uses.emission_color}}emission_color{{/uses.emission_color}}{{^uses.emission_color}}vec3(0.0){{/uses.emission_color}};
    {{#reads_texture.emission}}
    surface.emission *= texture(emission_texture, {{texture_uv}}).rgb;
    {{/reads_texture.emission}}
{{/surface.emission}}
{{#with.occlusion}}
{{#surface.occlusion}}
    {{> glsl/occlusion.glsl}}
{{/surface.occlusion}}
{{/with.occlusion}}
{{#hooks.surface}}

    {{^hooks.may_return}}surface = {{/hooks.may_return}}surface_hook(surface);
    {{#hooks.bends_normal}}
    {{#surface.normal}}
    surface.normal = safe_normalize(surface.normal);
    {{/surface.normal}}
    {{/hooks.bends_normal}}
{{/hooks.surface}}
{{! The lit passes keep every pixel with.coverage. }}
{{#uses.cutoff}}

    if (surface.alpha < cutoff)
        discard;
{{/uses.cutoff}}
{{#blend.premultiplied}}
{{#surface.albedo}}

    // Only the albedo fades, so highlights stay whole.
    surface.albedo *= surface.alpha;
{{/surface.albedo}}
{{/blend.premultiplied}}
    return surface;
}

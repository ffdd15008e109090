
// The surface as far as a vertex knows it. Its colours come later, at each pixel.
Surface vertex_surface(const vec3 position, const vec3 normal{{#surface.uv}}, const vec2 uv{{/surface.uv}})
{
    Surface surface;
{{#surface.position}}
    surface.position = position;
{{/surface.position}}
    surface.normal = safe_normalize(normal);
{{#surface.view}}
    surface.view = safe_normalize({{#for_unity}}toward_camera(position){{/for_unity}}{{^for_unity}}camera_position - position{{/for_unity}});
{{/surface.view}}
{{#surface.uv}}
    surface.uv = uv;
{{/surface.uv}}
{{#surface.albedo}}
    surface.albedo = vec3(0.0);
{{/surface.albedo}}
{{#surface.alpha}}
    surface.alpha = 1.0;
{{/surface.alpha}}
{{#surface.specular}}
    surface.specular = vec3(0.0);
{{/surface.specular}}
{{#surface.shininess}}
    surface.shininess = shininess;
{{/surface.shininess}}
{{#surface.emission}}
    surface.emission = vec3(0.0);
{{/surface.emission}}
{{#for_unity}}
{{#with.occlusion}}
    surface.occlusion = 1.0;
{{/with.occlusion}}
{{/for_unity}}
{{#for_unity}}
{{#with.extras}}
    {{> glsl/extras/blank.glsl}}
{{/with.extras}}
{{/for_unity}}
    return surface;
}

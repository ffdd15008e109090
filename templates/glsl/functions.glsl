{{! Everything but main. Apart from incident_light, none of it knows which engine calls it. }}
{{> glsl/types.glsl}}
{{#uses.safe_normalize}}

// Gives zero for a zero vector, where normalize() gives NaN.
vec3 safe_normalize(const vec3 v)
{
    return v * inversesqrt(max(dot(v, v), 1e-30));
}
{{/uses.safe_normalize}}
{{#for_unity}}
{{#surface.view}}

vec3 toward_camera(const vec3 position)
{
    return camera_position - position;
}
{{/surface.view}}
{{/for_unity}}
{{#with.model_matrix}}
{{#uses.model_matrix}}
{{> glsl/model_matrix.glsl}}
{{/uses.model_matrix}}
{{/with.model_matrix}}
{{#with.view_matrix}}
{{#uses.view_matrix}}
{{> glsl/view_matrix.glsl}}
{{/uses.view_matrix}}
{{/with.view_matrix}}
{{> glsl/hooks.glsl}}
{{#uses.transform_uv}}

vec2 transform_uv(const vec2 uv)
{
    return uv * uv_transform.xy + uv_transform.zw;
}
{{/uses.transform_uv}}
{{#uses.surface}}
{{#stage.vertex}}
{{> glsl/vertex_surface.glsl}}
{{/stage.vertex}}
{{#stage.fragment}}
{{> glsl/surface.glsl}}
{{/stage.fragment}}
{{/uses.surface}}
{{> glsl/ambient.glsl}}
{{> glsl/light.glsl}}
{{> glsl/reflection.glsl}}
{{#with.reflection}}
{{#uses.reflection}}
{{> glsl/mirror.glsl}}
{{/uses.reflection}}
{{/with.reflection}}
{{#with.outline}}
{{#uses.outline}}
{{> glsl/outline.glsl}}
{{/uses.outline}}
{{/with.outline}}
{{#with.shadows}}
{{#uses.shadow}}
{{> glsl/shadows.glsl}}
{{/uses.shadow}}
{{/with.shadows}}
{{#with.fog}}
{{#uses.fog}}
{{> glsl/fog.glsl}}
{{/uses.fog}}
{{/with.fog}}
{{#with.srgb}}
{{#uses.srgb}}
{{> glsl/srgb.glsl}}
{{/uses.srgb}}
{{/with.srgb}}

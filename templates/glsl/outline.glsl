{{#stage.vertex}}

{{#outline.world}}
vec3 widen(const vec3 position, const vec3 normal)
{
    return position + safe_normalize(normal) * {{names.outline_width}};
}
{{/outline.world}}
{{#outline.screen}}
// `along` is the normal in clip space, and `size` the view's in pixels.
vec4 widen(const vec4 clip, const vec4 along, const vec2 size)
{
    vec2 shape = max(size, 1.0) / max(size.y, 1.0);
    vec2 outward = safe_normalize(vec3((along.xy * clip.w - clip.xy * along.w) * shape, 0.0)).xy;
    return vec4(clip.xy + outward / shape * (2.0 * {{names.outline_width}} * clip.w), clip.zw);
}
{{/outline.screen}}
{{/stage.vertex}}
{{#stage.fragment}}

{{mediump}}vec4 outline_result()
{
    return vec4({{names.outline_color}}, 1.0);
}
{{/stage.fragment}}

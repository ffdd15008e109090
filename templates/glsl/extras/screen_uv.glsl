
vec2 get_screen_uv(const vec3 position)
{
    {{#for_unity}}
    return position.xy;
    {{/for_unity}}
    {{^for_unity}}
    // A projection for Vulkan may turn y over, which the view matrix shows.
    vec4 clip = view_projection * vec4(position, 1.0);
    float agreement = dot(transpose(view_projection)[1].xyz, transpose({{names.view}})[1].xyz);
    return clip.xy / clip.w * vec2(0.5, agreement < 0.0 ? -0.5 : 0.5) + 0.5;
    {{/for_unity}}
}

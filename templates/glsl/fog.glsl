
// The share of a colour that gets through to the camera. With a zeroed block that is all of it.
float fog_clarity(const vec3 position)
{
    vec4 shape = {{names.fog}};
    float away = distance(camera_position, position);
    float linear = 1.0 - clamp((away - shape.x) * shape.y, 0.0, 1.0);
    return linear * exp(-shape.z * away - shape.w * away * shape.w * away);
}

{{mediump}}vec3 fogged(const {{mediump}}vec4 color, const vec3 position)
{
    {{#fades_to.black}}
    return color.rgb * fog_clarity(position);
    {{/fades_to.black}}
    {{^fades_to.black}}
    return mix({{#fades_to.white}}vec3(1.0){{/fades_to.white}}{{^fades_to.white}}{{names.fog_color}}{{/fades_to.white}}{{#fades_to.covered}} * color.a{{/fades_to.covered}}, color.rgb, fog_clarity(position));
    {{/fades_to.black}}
}


// How much of a light arrives, by the first of its layers that holds the point.
float shadow_share({{#pass.forward}}const int index, {{/pass.forward}}const vec3 position)
{
    int first = max({{light}}.shadow_first, 0);
    vec4 place = vec4(0.0);
    float is_held = 0.0;
    for (int layer = min(first + {{light}}.shadow_count, 16) - 1; layer >= first; layer--)
    {
        vec4 at = {{names.shadow_matrices}}[layer] * vec4(position, 1.0);
        if (at.w > 0.0 && min(min(at.x, at.y), at.z) >= 0.0 && max(max(at.x, at.y), at.z) <= at.w)
        {
            place = vec4(at.xy / at.w, float(layer), at.z / at.w);
            is_held = 1.0;
        }
    }
    return mix(1.0, textureGrad({{names.shadow_map}}, place, vec2(0.0), vec2(0.0)), is_held);
}
{{#uses.incident_light}}

IncidentLight shadowed_light({{#pass.forward}}const int index, {{/pass.forward}}const Surface surface)
{
    IncidentLight light = incident_light({{#pass.forward}}index, {{/pass.forward}}surface.position);
    float share = shadow_share({{#pass.forward}}index, {{/pass.forward}}surface.shadow_position);
    light.color *= share;
    {{#with.light_parts}}
    light.shadow = share;
    {{/with.light_parts}}
    return light;
}
{{/uses.incident_light}}

{{#uses.distance_falloff}}

float distance_falloff(const float distance_squared{{#attenuation.range}}, const float range{{/attenuation.range}})
{
    float d2 = max(distance_squared, 1e-8); // a light on the surface stays finite
    {{#attenuation.range}}
    float reach = min(d2 / max(range * range, 1e-8), 1.0);
    float window = 1.0 - reach * reach;
    return window * window / d2;
    {{/attenuation.range}}
    {{#attenuation.inverse}}
    return inversesqrt(d2);
    {{/attenuation.inverse}}
    {{#attenuation.inverse_square}}
    return 1.0 / d2;
    {{/attenuation.inverse_square}}
}
{{/uses.distance_falloff}}
{{#uses.incident_light}}

// Directional, point and spot lights take the same path, with no branch.
IncidentLight incident_light({{#pass.forward}}const int index, {{/pass.forward}}const vec3 position)
{
    float is_local = {{light}}.position.w;
    vec3 to_light = {{light}}.position.xyz - position * is_local;
    IncidentLight light;
    light.direction = safe_normalize(to_light);

    vec3 axis = {{light}}.direction;
    vec2 cone = {{light}}.cone;
    float inside = (dot(-light.direction, axis) - cone.x) / max(cone.y - cone.x, 1e-6);
    float spot = max(smoothstep(0.0, 1.0, inside), step(dot(axis, axis), 0.0));
    light.color = {{light}}.color * spot;
    {{#uses.distance_falloff}}

    float falloff = distance_falloff(dot(to_light, to_light){{#attenuation.range}}, {{light}}.range{{/attenuation.range}});
    light.color *= falloff * is_local + (1.0 - is_local);
    {{/uses.distance_falloff}}
    {{#with.light_parts}}
    light.base_color = {{light}}.color;
    light.attenuation = spot{{#uses.distance_falloff}} * mix(1.0, falloff, is_local){{/uses.distance_falloff}};
    light.shadow = 1.0;
    {{/with.light_parts}}
    return light;
}
{{/uses.incident_light}}

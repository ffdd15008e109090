{{#uses.ambient_light}}

{{mediump}}vec3 ambient_light({{#ambient.varies}}const vec3 n{{/ambient.varies}})
{
    {{#ambient.flat}}
    return ambient_sky;
    {{/ambient.flat}}
    {{#ambient.gradient}}
    vec3 pole = mix(ambient_ground, ambient_sky, bvec3(n.y > 0.0));
    return mix(ambient_equator, pole, abs(n.y));
    {{/ambient.gradient}}
    {{#ambient.sky}}
    // Three bands of spherical harmonics, whose constants the host has folded in.
    vec4 sum = ambient_sh[0];
    sum += ambient_sh[1] * n.y + ambient_sh[2] * n.z + ambient_sh[3] * n.x;
    sum += ambient_sh[4] * (n.x * n.y) + ambient_sh[5] * (n.y * n.z) + ambient_sh[7] * (n.x * n.z);
    sum += ambient_sh[6] * (3.0 * n.z * n.z - 1.0) + ambient_sh[8] * (n.x * n.x - n.y * n.y);
    return max(sum.rgb, 0.0);
    {{/ambient.sky}}
}
{{/uses.ambient_light}}
{{#uses.reflected_ambient}}

{{mediump}}vec3 reflected_ambient(const {{mediump}}vec3 ambient{{#ambient.tinted}}, const {{mediump}}vec3 albedo{{/ambient.tinted}})
{
    return ambient * ambient_color{{#ambient.tinted}} * albedo{{/ambient.tinted}};
}
{{/uses.reflected_ambient}}

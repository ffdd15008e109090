{{#uses.highlight_strength}}

float highlight_strength(const Surface surface, const vec3 to_light)
{
    {{#model.phong}}
    float cosine = dot(reflect(-to_light, surface.normal), surface.view);
    {{/model.phong}}
    {{#model.blinn_phong}}
    float cosine = dot(surface.normal, safe_normalize(to_light + surface.view));
    {{/model.blinn_phong}}
    // pow(0, 0) is NaN on some GPUs, so a shininess of 0 selects 1 instead.
    float strength = mix(1.0, pow(clamp(cosine, 0.0, 1.0), surface.shininess), surface.shininess > 0.0);
    {{#with.normalized}}
    strength *= (surface.shininess + 2.0) / {{#model.phong}}2.0{{/model.phong}}{{#model.blinn_phong}}8.0{{/model.blinn_phong}};
    {{/with.normalized}}
    {{#terminator.hard}}
    return mix(0.0, strength, clamp(dot(surface.normal, to_light), 0.0, 1.0) > 0.0);
    {{/terminator.hard}}
    {{#terminator.smooth}}
    return strength * clamp(dot(surface.normal, to_light), 0.0, 1.0);
    {{/terminator.smooth}}
    {{#terminator.none}}
    return strength;
    {{/terminator.none}}
}
{{#with.fresnel}}
{{> glsl/fresnel.glsl}}
{{/with.fresnel}}
{{/uses.highlight_strength}}
{{#uses.direct_light}}

{{mediump}}vec3 direct_light(const Surface surface, const IncidentLight light)
{
    {{#hooks.light}}
    return light_hook(surface, light);
    {{/hooks.light}}
    {{^hooks.light}}
    {{#terms.diffuse}}
    {{mediump}}float diffuse = clamp(dot(surface.normal, light.direction), 0.0, 1.0);
    {{/terms.diffuse}}
    {{#terms.specular}}
    {{mediump}}float specular = highlight_strength(surface, light.direction);
    {{/terms.specular}}
    return light.color * ({{#terms.diffuse}}surface.albedo * diffuse{{#terms.specular}} + {{/terms.specular}}{{/terms.diffuse}}{{#terms.specular}}{{^with.fresnel}}surface.specular{{/with.fresnel}}{{#with.fresnel}}mix(surface.specular, vec3(1.0), grazing_share(surface, light.direction)){{/with.fresnel}} * specular{{/terms.specular}});
    {{/hooks.light}}
}
{{/uses.direct_light}}
{{#uses.gather_light}}

void gather_light(inout LightSums sums, const Surface surface, const IncidentLight light)
{
    {{#terms.diffuse}}
    sums.diffuse += light.color * clamp(dot(surface.normal, light.direction), 0.0, 1.0);
    {{/terms.diffuse}}
    {{#terms.specular}}
    {{^with.fresnel}}
    sums.specular += light.color * highlight_strength(surface, light.direction);
    {{/with.fresnel}}
    {{#with.fresnel}}
    vec3 highlight = light.color * highlight_strength(surface, light.direction);
    float white = grazing_share(surface, light.direction);
    sums.specular += highlight * (1.0 - white);
    sums.extra += highlight * white;
    {{/with.fresnel}}
    {{/terms.specular}}
    {{#hooks.light}}
    // The surface is black here. What the hook adds for a white albedo, or a white specular
    // colour, is the part that the pixel's own colour multiplies.
    vec3 on_black = light_hook(surface, light);
    sums.extra += on_black;
    {{#has_sum.diffuse}}
    Surface matte = surface;
    matte.albedo = vec3(1.0);
    sums.diffuse += light_hook(matte, light) - on_black;
    {{/has_sum.diffuse}}
    {{#has_sum.specular}}
    Surface glossy = surface;
    glossy.specular = vec3(1.0);
    sums.specular += light_hook(glossy, light) - on_black;
    {{/has_sum.specular}}
    {{/hooks.light}}
}
{{/uses.gather_light}}
{{#uses.reflected_light}}

{{mediump}}vec3 reflected_light(const Surface surface, const LightSums sums)
{
    return {{#has_sum.diffuse}}surface.albedo * sums.diffuse{{#has_sum.specular}} + {{/has_sum.specular}}{{/has_sum.diffuse}}{{#has_sum.specular}}surface.specular * sums.specular{{/has_sum.specular}}{{#has_sum.extra}}{{#sums}}{{#last}}{{^first}} + {{/first}}{{/last}}{{/sums}}sums.extra{{/has_sum.extra}};
}
{{/uses.reflected_light}}

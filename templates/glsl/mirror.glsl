{{#reads_texture.reflection}}

{{mediump}}vec3 surroundings(const vec3 direction)
{
    return texture({{names.reflection_texture}}, direction).rgb;
}
{{/reads_texture.reflection}}

// The part that the surface mirrors of what is `seen` along its reflected view.
{{mediump}}vec3 mirrored(const Surface surface, const {{mediump}}vec3 seen)
{
    float edge = 1.0 - clamp(dot(surface.normal, surface.view), 0.0, 1.0);
    float share = mix(1.0, edge * edge * edge * edge * edge, {{names.reflection_fresnel}});
    return seen * {{names.reflection_color}} * share{{#surface.occlusion}} * surface.occlusion{{/surface.occlusion}};
}

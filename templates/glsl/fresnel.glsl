
// Schlick's approximation of how far the highlight turns white.
float grazing_share(const Surface surface, const vec3 to_light)
{
    float edge = 1.0 - clamp(dot(surface.view, safe_normalize(to_light + surface.view)), 0.0, 1.0);
    return edge * edge * edge * edge * edge;
}

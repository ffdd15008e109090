
// The direction in which u grows, and in w the side on which v does. It is the same whichever way the
// API's y axis runs.
vec4 derive_tangent(const vec3 position, const vec2 uv, const vec3 normal)
{
    vec3 across = dFdx(position), down = dFdy(position);
    vec2 uv_across = dFdx(uv), uv_down = dFdy(uv);
    float turn = uv_across.x * uv_down.y < uv_across.y * uv_down.x ? -1.0 : 1.0;
    vec3 along_u = (across * uv_down.y - down * uv_across.y) * turn;
    vec3 along_v = (down * uv_across.x - across * uv_down.x) * turn;
    along_u -= normal * dot(normal, along_u);
    return vec4(safe_normalize(along_u), dot(cross(normal, along_u), along_v) < 0.0 ? -1.0 : 1.0);
}

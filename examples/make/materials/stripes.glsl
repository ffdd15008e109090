float stripes(vec2 uv)
{
    return 0.5 + 0.5 * step(0.5, fract(8.0 * uv.x));
}

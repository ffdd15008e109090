
// For the passes that have no alpha to turn into coverage.
void cut_holes(const Surface surface)
{
    if (surface.alpha < cutoff)
        discard;
}

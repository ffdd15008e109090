#if defined(_EXPOSURE)
result.rgb = ClampExposed(GetPreExposureMultiplier() * result.rgb);
#endif

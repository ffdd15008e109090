// Unity's Shadows.hlsl needs this one before it; the stand-in does not.

float GetPreExposureMultiplier() { return 0.5; }
float3 ClampExposed(float3 color) { return min(color, 65504); }

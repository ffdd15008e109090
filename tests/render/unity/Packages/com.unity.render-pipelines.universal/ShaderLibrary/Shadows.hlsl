#define UNITY_NEAR_CLIP_VALUE 0.0
float3 ApplyShadowBias(float3 position, float3 normal, float3 toLight) { return position + 0.01 * (normal + toLight); }

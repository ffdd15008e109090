float4 _LightColor0, _SpecColor;

#if defined(SHADOWS_SCREEN) && defined(LIGHTMAP_ON)
#define HANDLE_SHADOWS_BLENDING_IN_GI
#endif
float UnityComputeShadowFadeDistance(float3 position, float depth) { return depth; }
float UnityComputeShadowFade(float distance) { return saturate(distance); }
float UnitySampleBakedOcclusion(float2 uv, float3 position) { return 1; }
float UnityMixRealtimeAndBakedShadows(float realtime, float baked, float fade) { return lerp(realtime, baked, fade); }
float3 SubtractMainLightWithRealtimeAttenuationFromLightmap(float3 baked, float shadow, float4 texel, float3 normal) { return baked; }

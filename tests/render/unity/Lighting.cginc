float4 _LightColor0, _SpecColor;

#if defined(SHADOWS_SCREEN) && defined(LIGHTMAP_ON)
#define HANDLE_SHADOWS_BLENDING_IN_GI
#endif
float UnityComputeShadowFadeDistance(float3 position, float depth) { return depth; }
float UnityComputeShadowFade(float distance) { return saturate(distance); }
float UnitySampleBakedOcclusion(float2 uv, float3 position) { return 1; }
float UnityMixRealtimeAndBakedShadows(float realtime, float baked, float fade) { return lerp(realtime, baked, fade); }
float3 SubtractMainLightWithRealtimeAttenuationFromLightmap(float3 baked, float shadow, float4 texel, float3 normal) { return baked; }

struct UnityGIInput { float3 worldPos; float4 probeHDR[2], boxMin[2], boxMax[2], probePosition[2]; };
struct Unity_GlossyEnvironmentData { float roughness; float3 reflUVW; };
float4 unity_SpecCube0_HDR, unity_SpecCube1_HDR;
float4 unity_SpecCube0_BoxMin, unity_SpecCube0_BoxMax, unity_SpecCube0_ProbePosition;
float4 unity_SpecCube1_BoxMin, unity_SpecCube1_BoxMax, unity_SpecCube1_ProbePosition;
float3 UnityGI_IndirectSpecular(UnityGIInput probes, float occlusion, Unity_GlossyEnvironmentData look) { return StandInSky(look.reflUVW); }

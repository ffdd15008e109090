#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DBuffer.hlsl"

struct Light { float3 direction, color; float distanceAttenuation, shadowAttenuation; uint layerMask; };
struct AmbientOcclusionFactor { float directAmbientOcclusion, indirectAmbientOcclusion; };

#define MAX_VISIBLE_LIGHTS 4
float4 _MainLightPosition, _MainLightColor, _AdditionalLightsCount, unity_ProbesOcclusion;
float4 _AdditionalLightsPosition[4], _AdditionalLightsColor[4], _AdditionalLightsAttenuation[4], _AdditionalLightsSpotDir[4];

// With clusters, as in Unity, the loop leaves out the further directional lights, which come first.
#if defined(_CLUSTER_LIGHT_LOOP) || defined(_FORWARD_PLUS) || defined(_CLUSTERED_RENDERING)
#define USE_FORWARD_PLUS 1
#define _ADDITIONAL_LIGHTS 1
#undef _ADDITIONAL_LIGHTS_VERTEX
#define FIRST_IN_LOOP uint(_AdditionalLightsCount.y)
#else
#define FIRST_IN_LOOP 0
#endif
#define URP_FP_DIRECTIONAL_LIGHTS_COUNT FIRST_IN_LOOP
#define _AdditionalLightsDirectionalCount FIRST_IN_LOOP
#define CLUSTER_LIGHT_LOOP_SUBTRACTIVE_LIGHT_CHECK if (_AdditionalLightsColor[lightIndex].a > 0) continue;
#define LIGHT_LOOP_BEGIN(count) for (uint lightIndex = FIRST_IN_LOOP; lightIndex < count; lightIndex++) {
#define LIGHT_LOOP_END }

#if defined(_CLUSTERED_RENDERING)
#define USE_CLUSTERED_LIGHTING 1
struct ClusteredLightLoop { uint next, words; };
ClusteredLightLoop ClusteredLightLoopInit(float2 uv, float3 position) { ClusteredLightLoop state = {FIRST_IN_LOOP, 1}; return state; }
bool ClusteredLightLoopNextWord(inout ClusteredLightLoop state) { return state.words-- > 0; }
bool ClusteredLightLoopNextLight(inout ClusteredLightLoop state) { return state.next++ < uint(_AdditionalLightsCount.x); }
uint ClusteredLightLoopGetLightIndex(ClusteredLightLoop state) { return state.next - 1; }
#endif

Light StandInLight(float4 source, float3 color, float range, float3 position)
{
    Light light = {normalize(source.xyz - position * source.w), color, StandInFalloff(source, range, position), 1, 1};
    return light;
}

uint GetAdditionalLightsCount() { return _AdditionalLightsCount.x; }
int GetPerObjectLightIndex(uint index) { return index; }
float AngleAttenuation(float3 axis, float3 direction, float2 ramp) { return saturate(dot(axis, direction) * ramp.x + ramp.y); }
Light GetMainLight() { return StandInLight(_MainLightPosition, _MainLightColor.rgb, 1, 0); }
Light GetMainLight(InputData input, float4 mask, AmbientOcclusionFactor occlusion)
{
    Light light = GetMainLight();
    #if defined(_MAIN_LIGHT_SHADOWS) || defined(_MAIN_LIGHT_SHADOWS_SCREEN)
    light.shadowAttenuation = StandInPattern(input.shadowCoord.xyz / input.shadowCoord.w, 5).x;
    #endif
    #if defined(SHADOWS_SHADOWMASK)
    light.shadowAttenuation *= mask.x;
    #endif
    return light;
}
Light GetAdditionalLight(uint i, float3 position)
{
    return StandInLight(_AdditionalLightsPosition[i], _AdditionalLightsColor[i].rgb, _AdditionalLightsAttenuation[i].x, position);
}
Light GetAdditionalLight(uint i, InputData input, float4 mask, AmbientOcclusionFactor occlusion)
{
    Light light = GetAdditionalLight(i, input.positionWS);
    #if defined(_ADDITIONAL_LIGHT_SHADOWS)
    light.shadowAttenuation = StandInPattern(input.positionWS, i).x;
    #endif
    #if defined(_LIGHT_COOKIES)
    light.color *= StandInPattern(input.positionWS, 7);
    #endif
    return light;
}

AmbientOcclusionFactor CreateAmbientOcclusionFactor(float2 uv, float occlusion) { return (AmbientOcclusionFactor)1; }
#if defined(_MAIN_LIGHT_SHADOWS_SCREEN)
float4 GetShadowCoord(VertexPositionInputs inputs) { return inputs.positionNDC; }
#else
float4 GetShadowCoord(VertexPositionInputs inputs) { return float4(inputs.positionWS, 1); }
#endif
#define SAMPLE_SHADOWMASK(uv) (uv).xyxy
float4 CalculateShadowMask(InputData input) { return input.shadowMask; }
float3 SampleMainLightCookie(float3 position) { return 1; }
uint GetMeshRenderingLightLayer() { return 1; }
bool IsMatchingLightLayer(uint light, uint mesh) { return (light & mesh) != 0; }
float3 SampleSH(float3 normal) { return StandInProbes(normal); }
float3 SampleLightmap(float2 baked, float2 realtime, float3 normal) { return StandInPattern(baked.xyx, 1); }
#if UNITY_VERSION >= 60000000
float3 SampleProbeVolumePixel(float3 atVertex, float3 position, float3 normal, float3 view, float2 pixel) { return StandInPattern(position + normal, 2); }
#endif
void MixRealtimeAndBakedGI(inout Light light, float3 normal, inout float3 baked) {}
float3 GlossyEnvironmentReflection(float3 to, float3 position, float roughness, float occlusion, float2 pixel = 0) { return StandInSky(to); }

#include "engine.hlsl"

#define real float
#define CBUFFER_START(name) cbuffer name {
#define CBUFFER_END };
#define TEXTURE2D(name) Texture2D name
#define TEXTURECUBE(name) TextureCube name
#define SAMPLE_TEXTURECUBE SAMPLE_TEXTURE2D
#define SAMPLER(name) SamplerState name
#define SAMPLE_TEXTURE2D(map, how, uv) map.SampleBias(how, uv, 0)
#define SAMPLE_TEXTURE2D_BIAS(map, how, uv, bias) map.SampleBias(how, uv, bias)
#define TransformObjectToWorldNormal StandInNormal
#define TransformObjectToWorldDir StandInDirection
float3 TransformObjectToWorld(float3 position) { return mul(unity_ObjectToWorld, float4(position, 1)).xyz; }
float4 TransformWorldToHClip(float3 position) { return mul(UNITY_MATRIX_VP, float4(position, 1)); }
float3 GetAbsolutePositionWS(float3 position) { return position; }
float3 GetWorldSpaceNormalizeViewDir(float3 position) { return normalize(_WorldSpaceCameraPos - position); }
uint GetMeshRenderingLayer() { return 1; }
#if UNITY_VERSION >= 60020000
uint EncodeMeshRenderingLayer() { return GetMeshRenderingLayer(); }
#else
float EncodeMeshRenderingLayer(uint layers) { return layers; }
#endif
float GetOddNegativeScale() { return unity_WorldTransformParams.w; }
float2 GetNormalizedScreenSpaceUV(float4 clip) { return clip.xy; }
float2 PackNormalOctQuadEncode(float3 normal) { return normal.xy; }
float3 PackFloat2To888(float2 value) { return value.xyx; }

float ComputeFogFactor(float depth) { return depth; }
float InitializeInputDataFog(float4 position, float factor) { return factor; }
float3 MixFogColor(float3 color, float3 fog, float factor) { return lerp(fog, color, StandInClarity(factor)); }
float3 MixFog(float3 color, float factor) { return MixFogColor(color, unity_FogColor.rgb, factor); }

struct VertexPositionInputs { float3 positionWS; float4 positionCS, positionNDC; };
struct InputData { float3 positionWS, normalWS; float2 normalizedScreenSpaceUV; float4 shadowCoord, shadowMask; };

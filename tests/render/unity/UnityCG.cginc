#include "engine.hlsl"

#define fixed4 half4
#define UNITY_POSITION(name) float4 name : SV_POSITION
#define UnityObjectToWorldNormal StandInNormal
#define UnityObjectToWorldDir StandInDirection
float4 UnityObjectToClipPos(float4 vertex) { return mul(UNITY_MATRIX_VP, mul(unity_ObjectToWorld, float4(vertex.xyz, 1))); }

float4 _WorldSpaceLightPos0, unity_4LightPosX0, unity_4LightPosY0, unity_4LightPosZ0, unity_4LightAtten0;
float4 unity_LightColor[8];
float3 ShadeSH9(float4 normal) { return StandInProbes(normal.xyz); }

static const float unity_Lightmap = 1, unity_LightmapInd = 2, unity_DynamicLightmap = 3, unity_DynamicDirectionality = 4;
#define UNITY_SAMPLE_TEX2D(map, uv) StandInPattern((uv).xyx, map).rgbr
#define UNITY_SAMPLE_TEX2D_SAMPLER(map, owner, uv) UNITY_SAMPLE_TEX2D(map, uv)
float3 DecodeLightmap(float4 texel) { return texel.rgb; }
float3 DecodeRealtimeLightmap(float4 texel) { return texel.rgb; }
float3 DecodeDirectionalLightmap(float3 color, float4 texel, float3 normal) { return color * dot(texel.xyz, normal); }

#if defined(FOG_LINEAR) || defined(FOG_EXP) || defined(FOG_EXP2)
#define UNITY_FOG_COORDS(slot) float fogCoord : TEXCOORD##slot;
#define UNITY_TRANSFER_FOG(output, clip) output.fogCoord = (clip).z
#define UNITY_APPLY_FOG_COLOR(coord, color, fog) color.rgb = lerp((fog).rgb, color.rgb, StandInClarity(coord))
#else
#define UNITY_FOG_COORDS(slot)
#define UNITY_TRANSFER_FOG(output, clip)
#define UNITY_APPLY_FOG_COLOR(coord, color, fog)
#endif
#define UNITY_APPLY_FOG(coord, color) UNITY_APPLY_FOG_COLOR(coord, color, unity_FogColor)

#define V2F_SHADOW_CASTER float3 vec : TEXCOORD0; UNITY_POSITION(pos)
#define TRANSFER_SHADOW_CASTER_NORMALOFFSET(output) output.vec = v.normal; output.pos = UnityObjectToClipPos(v.vertex);
#define SHADOW_CASTER_FRAGMENT(input) return length(input.vec);

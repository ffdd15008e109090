// Stand-ins for what both of Unity's pipelines declare. The names are Unity's; the bodies are only
// as much as the tests need: a pattern stands for each shadow map, lightmap and cookie.
#ifndef STAND_IN_ENGINE
#define STAND_IN_ENGINE

float4x4 standInModel, unity_WorldToObject, UNITY_MATRIX_VP, UNITY_MATRIX_V, UNITY_MATRIX_I_V;
float4 unity_WorldTransformParams, unity_OrthoParams, _Time, _ProjectionParams, _ScreenParams;
static const float4 unity_FogColor = float4(0.2, 0.5, 0.9, 1);
float4 unity_AmbientSky, unity_AmbientEquator, unity_AmbientGround;
static const float4 unity_LightmapST = float4(0.9, 0.7, 0.1, 0.2), unity_DynamicLightmapST = float4(0.4, 0.5, 0.3, 0);
float3 _WorldSpaceCameraPos;
float4 standInHarmonics[9];
static const float PI = 3.14159265;

#if defined(INSTANCING_ON)
#define UNITY_VERTEX_INPUT_INSTANCE_ID float instanceID : TEXCOORD20;
#define UNITY_SETUP_INSTANCE_ID(input) standInInstance = 1 + (input.instanceID > 1000)
#define UNITY_TRANSFER_INSTANCE_ID(input, output) output.instanceID = input.instanceID
#else
#define UNITY_VERTEX_INPUT_INSTANCE_ID
#define UNITY_SETUP_INSTANCE_ID(input)
#define UNITY_TRANSFER_INSTANCE_ID(input, output)
#endif
#if defined(STEREO_INSTANCING_ON)
#define UNITY_VERTEX_OUTPUT_STEREO uint eye : TEXCOORD21;
#define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output) output.eye = standInInstance
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input) standInInstance = input.eye
#else
#define UNITY_VERTEX_OUTPUT_STEREO
#define UNITY_INITIALIZE_VERTEX_OUTPUT_STEREO(output)
#define UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(input)
#endif
#define UNITY_UNROLL [unroll]
#define UNITY_LOOP [loop]
static uint standInInstance;
#define unity_ObjectToWorld (standInModel + float4x4(0, 0, 0, 0.1 * standInInstance, (float4)0, (float4)0, (float4)0))

#define UNITY_MATRIX_M unity_ObjectToWorld

float3 StandInSky(float3 to) { return 0.55 + 0.35 * to / max(abs(to.x), max(abs(to.y), abs(to.z))); }
float3 StandInPattern(float3 at, float seed) { return 0.55 + 0.4 * sin(5 * at + 3 * at.yzx + seed); }

#if defined(FOG_LINEAR)
float StandInClarity(float depth) { return saturate(1.4 - 0.4 * depth); }
#elif defined(FOG_EXP)
float StandInClarity(float depth) { return exp(-depth * 0.4); }
#elif defined(FOG_EXP2)
float StandInClarity(float depth) { return exp(-depth * depth * 0.1); }
#else
float StandInClarity(float depth) { return 1; }
#endif

float3 StandInNormal(float3 normal) { return normalize(mul(normal, (float3x3)unity_WorldToObject)); }
float3 StandInDirection(float3 direction) { return normalize(mul((float3x3)unity_ObjectToWorld, direction)); }
float3 UnpackNormal(float4 texel) { return texel.wyz * 2 - 1; } // as in Unity, x is kept in alpha
float Luminance(float3 color) { return color.g; }

float StandInFalloff(float4 light, float range, float3 position)
{
    float distance = length(light.xyz - position);
    return light.w > 0 ? pow(saturate(1 - pow(distance / range, 4)) / distance, 2) : 1;
}

float3 StandInProbes(float3 n)
{
    float basis[9] = {1, n.y, n.z, n.x, n.x * n.y, n.y * n.z, 3 * n.z * n.z - 1, n.x * n.z, n.x * n.x - n.y * n.y};
    float3 sum = 0;
    for (int i = 0; i < 9; i++)
        sum += standInHarmonics[i].rgb * basis[i];
    return sum;
}

struct UnityMetaInput { float3 Albedo, Emission; float2 VizUV; float4 LightCoord; };
float4 UnityMetaFragment(UnityMetaInput input) { return float4(input.Albedo + input.Emission, 1); }

#endif

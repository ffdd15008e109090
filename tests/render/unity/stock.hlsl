// A Lambert surface as Unity's own shaders light it, written straight against the stand-in headers.
#if defined(URP)
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/LODCrossFade.hlsl"
#else
#include "UnityCG.cginc"
#include "Lighting.cginc"
#include "AutoLight.cginc"
#endif

struct Attributes { float4 vertex : POSITION; float3 normal : NORMAL; float2 uv1 : TEXCOORD1; UNITY_VERTEX_INPUT_INSTANCE_ID };
struct Varyings { float4 pos : SV_POSITION; float4 _ShadowCoord : TEXCOORD0; float3 normal : TEXCOORD1; float2 uv : TEXCOORD2; };

Varyings vert(Attributes v)
{
    UNITY_SETUP_INSTANCE_ID(v);
    float4 world = mul(unity_ObjectToWorld, v.vertex);
    Varyings o = {mul(UNITY_MATRIX_VP, world), world, StandInNormal(v.normal), v.uv1 * unity_LightmapST.xy + unity_LightmapST.zw};
    return o;
}

float4 frag(Varyings i) : SV_Target
{
    half3 albedo = float3(0.8, 0.6, 0.7), normal = normalize(i.normal);
    float3 position = i._ShadowCoord.xyz, fog = unity_FogColor.rgb;
    float4 clip = mul(UNITY_MATRIX_VP, i._ShadowCoord);
    #if defined(URP)
        #if defined(LOD_FADE_CROSSFADE)
        LODFadeCrossFade(i.pos);
        #endif
        #if defined(_DBUFFER)
        ApplyDecalToBaseColorAndNormal(i.pos, albedo, normal);
        #endif
        VertexPositionInputs here = {position, clip, float4((clip.xy + clip.w) / 2, clip.zw)};
        InputData input = {position, normal, (float2)0, GetShadowCoord(here), i.uv.xyxy};
        #if defined(LIGHTMAP_ON)
        float3 light = SampleLightmap(i.uv, 0, normal);
        #elif defined(PROBE_VOLUMES_L1)
        float3 light = SampleProbeVolumePixel(0, position, normal, 0, 0);
        #else
        float3 light = max(SampleSH(normal), 0);
        #endif
        for (uint n = 0; n <= GetAdditionalLightsCount(); n++)
        {
            Light one = GetMainLight(input, input.shadowMask, (AmbientOcclusionFactor)1);
            if (n > 0)
                one = GetAdditionalLight(n - 1, input, input.shadowMask, (AmbientOcclusionFactor)1);
            light += one.color * one.distanceAttenuation * one.shadowAttenuation * saturate(dot(normal, one.direction));
        }
    #else
        UNITY_LIGHT_ATTENUATION(visibility, i, position);
        float3 toLight = normalize(_WorldSpaceLightPos0.xyz - position * _WorldSpaceLightPos0.w);
        float3 light = _LightColor0.rgb * visibility * saturate(dot(normal, toLight));
        #if defined(UNITY_PASS_FORWARDADD)
        fog = 0;
        #elif defined(LIGHTMAP_ON)
        light += DecodeLightmap(UNITY_SAMPLE_TEX2D(unity_Lightmap, i.uv));
        #else
        light += max(ShadeSH9(float4(normal, 1)), 0);
        #endif
    #endif
    float3 color = lerp(fog, albedo * light, StandInClarity(clip.z));
    #if defined(_EXPOSURE)
    color /= 2;
    #endif
    return float4(color, 1);
}

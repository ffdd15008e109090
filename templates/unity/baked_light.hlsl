// The object's lightmaps if it has any, else the light probes.
half3 BakedLight(float4 uv, half3 normal)
{
    half3 light = 0;
    #if defined(LIGHTMAP_ON)
    light = DecodeLightmap(UNITY_SAMPLE_TEX2D(unity_Lightmap, uv.xy));
    #if defined(DIRLIGHTMAP_COMBINED)
    light = DecodeDirectionalLightmap(light, UNITY_SAMPLE_TEX2D_SAMPLER(unity_LightmapInd, unity_Lightmap, uv.xy), normal);
    #endif
    #elif !defined(DYNAMICLIGHTMAP_ON)
    light = ShadeSH9(half4(normal, 1));
    #endif
    #if defined(DYNAMICLIGHTMAP_ON)
    half3 realtime = DecodeRealtimeLightmap(UNITY_SAMPLE_TEX2D(unity_DynamicLightmap, uv.zw));
    #if defined(DIRLIGHTMAP_COMBINED)
    realtime = DecodeDirectionalLightmap(realtime, UNITY_SAMPLE_TEX2D_SAMPLER(unity_DynamicDirectionality, unity_DynamicLightmap, uv.zw), normal);
    #endif
    light += realtime;
    #endif
    return max(light, 0);
}

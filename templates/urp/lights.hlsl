{{#terms.direct}}

bool ReachesMesh(Light light)
{
    #if !defined(_LIGHT_LAYERS)
    return true;
    #elif UNITY_VERSION >= 202220
    return IsMatchingLightLayer(light.layerMask, GetMeshRenderingLayer());
    #else
    return IsMatchingLightLayer(light.layerMask, GetMeshRenderingLightLayer());
    #endif
}

SgIncidentLight Arriving(Light light)
{
    SgIncidentLight arriving;
    arriving.direction = light.direction;
    arriving.color = light.color * (light.distanceAttenuation * light.shadowAttenuation);
    {{#with.light_parts}}
    arriving.base_color = light.color;
    arriving.attenuation = light.distanceAttenuation;
    arriving.shadow = light.shadowAttenuation;
    {{/with.light_parts}}
    return arriving;
}
{{/terms.direct}}
{{#more_lights}}

#if USE_CLUSTER_LIGHT_LOOP || USE_FORWARD_PLUS || USE_CLUSTERED_LIGHTING
#define SG_CLUSTERED
#endif
{{#vertex_lights}}
#if defined(_ADDITIONAL_LIGHTS_VERTEX)
#define SG_LIGHTS_AT_VERTICES
{{#gouraud}}
#elif defined(_ADDITIONAL_LIGHTS) && !defined(SG_CLUSTERED) && !defined(_ADDITIONAL_LIGHT_SHADOWS) && !defined(_LIGHT_COOKIES)
#define SG_LIGHTS_AT_VERTICES
{{/gouraud}}
#elif defined(_ADDITIONAL_LIGHTS)
{{/vertex_lights}}
{{^vertex_lights}}
#if defined(_ADDITIONAL_LIGHTS) || defined(_ADDITIONAL_LIGHTS_VERTEX)
{{/vertex_lights}}
#define SG_LIGHTS_AT_PIXELS
#endif
{{^attenuation.range}}

// Unity's cone, with the material's distance falloff in place of Unity's.
float OwnAttenuation(uint lightIndex, float3 position, half3 direction)
{
    #if defined(SG_CLUSTERED)
    int index = lightIndex;
    #else
    int index = GetPerObjectLightIndex(lightIndex);
    #endif
    #if USE_STRUCTURED_BUFFER_FOR_LIGHT_DATA
    float4 source = _AdditionalLightsBuffer[index].position;
    half cone = AngleAttenuation(_AdditionalLightsBuffer[index].spotDirection.xyz, direction, _AdditionalLightsBuffer[index].attenuation.zw);
    #else
    float4 source = _AdditionalLightsPosition[index];
    half cone = AngleAttenuation(_AdditionalLightsSpotDir[index].xyz, direction, _AdditionalLightsAttenuation[index].zw);
    #endif
    {{#uses.distance_falloff}}
    float3 toLight = source.xyz - position;
    return cone * (source.w > 0 ? sg_distance_falloff(dot(toLight, toLight)) : 1);
    {{/uses.distance_falloff}}
    {{^uses.distance_falloff}}
    return cone;
    {{/uses.distance_falloff}}
}
{{/attenuation.range}}

{{real}}3 AdditionalLight(uint lightIndex, SgSurface surface, InputData inputData, half4 shadowMask, AmbientOcclusionFactor occlusion)
{
    Light light = GetAdditionalLight(lightIndex, inputData, shadowMask, occlusion);
    {{^attenuation.range}}
    light.distanceAttenuation = OwnAttenuation(lightIndex, inputData.positionWS, light.direction);
    {{/attenuation.range}}
    return sg_direct_light(surface, Arriving(light)) * ReachesMesh(light);
}
{{/more_lights}}
{{#baked_light}}

// The object's lightmaps if it has any, else the light probes.
half3 BakedLight(Varyings i, half3 normal)
{
    #if defined(LIGHTMAP_ON) || defined(DYNAMICLIGHTMAP_ON)
    return SampleLightmap(i.lightmapUV.xy, i.lightmapUV.zw, normal);
    #else
    return max(SampleSH(normal), 0);
    #endif
}
{{/baked_light}}

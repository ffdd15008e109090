Pass
{
    Name "ForwardLit"
    Tags { "LightMode" = "UniversalForward{{#deferred}}Only{{/deferred}}" }
    {{#base_blend}}
    Blend {{base_blend}}
    {{/base_blend}}
    {{! More is set with.depth, with.stencil and with.coverage. }}
    {{#base_state}}
    {{^writes_depth}}
    ZWrite Off
    {{/writes_depth}}
    {{> unity/state.shader}}
    {{/base_state}}

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{> urp/forward_keywords.hlsl}}
    {{^model.unlit}}
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
    {{/model.unlit}}
    {{#model.unlit}}
    {{^blend.transparent}}
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DBuffer.hlsl"
    {{/blend.transparent}}
    {{#reads_probes}}
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Lighting.hlsl"
    {{/reads_probes}}
    {{/model.unlit}}
    #if defined(_EXPOSURE)
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareExposureTexture.hlsl"
    #endif

    struct Varyings
    {
        float4 pos : SV_POSITION;
        {{> unity/geometry.hlsl}}
        {{#fog}}
        float fogFactor : TEXCOORD8;
        {{/fog}}
        {{#is_lit}}
        float4 lightmapUV : TEXCOORD9;
        {{/is_lit}}
        {{> unity/gouraud_varyings.hlsl}}
        {{> unity/minor_varyings.hlsl}}
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };
    {{> urp/lights.hlsl}}

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        o.pos = TransformWorldToHClip(o.position);
        {{#fog}}
        o.fogFactor = ComputeFogFactor(o.pos.z);
        {{/fog}}
        {{#is_lit}}
        o.lightmapUV.xy = v.uv1 * unity_LightmapST.xy + unity_LightmapST.zw;
        {{/is_lit}}
        {{#baked_light}}
        o.lightmapUV.zw = v.uv2 * unity_DynamicLightmapST.xy + unity_DynamicLightmapST.zw;
        {{/baked_light}}
        {{#gouraud}}

        {{> unity/vertex_surface.hlsl}}
        SgIncidentLight light = Arriving(GetMainLight());
        {{> unity/gouraud_vertex.hlsl}}
        {{/gouraud}}
        {{#vertex_lights}}

        #if defined(SG_LIGHTS_AT_VERTICES)
        {{^gouraud}}
        {{> unity/vertex_surface.hlsl}}
        {{/gouraud}}
        SgLightSums minor = (SgLightSums)0;
        uint lightCount = GetAdditionalLightsCount();
        for (uint index = 0; index < lightCount; index++)
        {
            Light other = GetAdditionalLight(index, o.position);
            {{^attenuation.range}}
            other.distanceAttenuation = OwnAttenuation(index, o.position, other.direction);
            {{/attenuation.range}}
            if (ReachesMesh(other))
                sg_gather_light(minor, surface, Arriving(other));
        }
        {{#sums}}
        o.minor_{{name}} = minor.{{name}};
        {{/sums}}
        #endif
        {{/vertex_lights}}
        return o;
    }

    {{real}}4 frag(Varyings i{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}{{#blend.transparent}}) : SV_Target0{{/blend.transparent}}
    {{^blend.transparent}}
        {{> urp/layers_output.hlsl}}
    ) : SV_Target0
    {{/blend.transparent}}
    {
        {{> urp/lod_fade.hlsl}}
        {{> unity/fragment_start.hlsl}}
        {{^blend.transparent}}
        {{> urp/layers_fragment.hlsl}}
        {{#surface.albedo}}
        #if defined(_DBUFFER)
        half3 painted = surface.albedo, bent = surface.normal;
        ApplyDecalToBaseColorAndNormal(i.pos, painted, bent);
        surface.albedo = painted;
        surface.normal = normalize(bent);
        #endif
        {{/surface.albedo}}
        {{/blend.transparent}}
        {{^model.unlit}}

        InputData inputData = (InputData)0;
        inputData.positionWS = i.position;
        inputData.normalWS = surface.normal;
        inputData.normalizedScreenSpaceUV = GetNormalizedScreenSpaceUV(i.pos);
        AmbientOcclusionFactor occlusion = CreateAmbientOcclusionFactor(inputData.normalizedScreenSpaceUV, 1);
        {{/model.unlit}}
        {{#receives_shadows}}
        VertexPositionInputs here = (VertexPositionInputs)0;
        here.positionWS = i.position;
        here.positionCS = TransformWorldToHClip(i.position);
        here.positionNDC = float4((here.positionCS.xy * float2(1, _ProjectionParams.x) + here.positionCS.w) / 2, here.positionCS.zw);
        inputData.shadowCoord = GetShadowCoord(here);
        {{/receives_shadows}}
        {{#terms.direct}}
        #if defined(LIGHTMAP_ON)
        inputData.shadowMask = SAMPLE_SHADOWMASK(i.lightmapUV.xy);
        #else
        inputData.shadowMask = unity_ProbesOcclusion;
        #endif
        {{/terms.direct}}

        {{> unity/scene_ambient.hlsl}}
        {{#baked_light}}
        {{> urp/baked_light.hlsl}}
        {{/baked_light}}
        {{#terms.direct}}
        half4 shadowMask = CalculateShadowMask(inputData);
        Light mainLight = GetMainLight(inputData, shadowMask, occlusion);
        {{#baked_light}}
        MixRealtimeAndBakedGI(mainLight, surface.normal, ambient);
        {{/baked_light}}
        {{/terms.direct}}
        {{#terms.ambient}}
        ambient *= occlusion.indirectAmbientOcclusion;
        {{/terms.ambient}}
        {{> unity/own_light.hlsl}}
        {{#with.reflection}}
        {{> urp/mirror.hlsl}}
        {{/with.reflection}}
        {{#gouraud}}
        {{> unity/gouraud_fragment.hlsl}}
        {{real}}3 visibility = mainLight.shadowAttenuation * occlusion.directAmbientOcclusion * ReachesMesh(mainLight);
        #if defined(_LIGHT_COOKIES)
        visibility *= SampleMainLightCookie(i.position);
        #endif
        color += sg_reflected_light(surface, sums) * visibility;
        {{/gouraud}}
        {{^gouraud}}
        {{#terms.direct}}
        color += sg_direct_light(surface, Arriving(mainLight)) * ReachesMesh(mainLight);
        {{/terms.direct}}
        {{/gouraud}}
        {{#vertex_lights}}

        #if defined(SG_LIGHTS_AT_VERTICES)
        {{> unity/minor_fragment.hlsl}}
        #endif
        {{/vertex_lights}}
        {{#more_lights}}

        #if defined(SG_LIGHTS_AT_PIXELS)
        #if defined(SG_CLUSTERED)
        // The clusters hold only point and spot lights.
        #if UNITY_VERSION >= 202220
        uint directionalCount = min(URP_FP_DIRECTIONAL_LIGHTS_COUNT, MAX_VISIBLE_LIGHTS);
        #else
        uint directionalCount = min(_AdditionalLightsDirectionalCount, MAX_VISIBLE_LIGHTS);
        #endif
        UNITY_LOOP
        for (uint directional = 0; directional < directionalCount; directional++)
        {
            uint lightIndex = directional; // Unity's macros want this name, and FXC lets a counter outlive its loop
            #if UNITY_VERSION >= 60010000
            CLUSTER_LIGHT_LOOP_SUBTRACTIVE_LIGHT_CHECK
            #elif defined(FORWARD_PLUS_SUBTRACTIVE_LIGHT_CHECK)
            FORWARD_PLUS_SUBTRACTIVE_LIGHT_CHECK
            #endif
            color += AdditionalLight(lightIndex, surface, inputData, shadowMask, occlusion);
        }
        #endif
        uint lightCount = GetAdditionalLightsCount();
        #if USE_CLUSTERED_LIGHTING
        // URP 12's own loops lack UNITY_LOOP, which FXC needs for a cookie or a hook's texture.
        #pragma warning(disable : 3595)
        ClusteredLightLoop clusters = ClusteredLightLoopInit(inputData.normalizedScreenSpaceUV, inputData.positionWS);
        UNITY_LOOP
        while (ClusteredLightLoopNextWord(clusters))
        {
            UNITY_LOOP
            while (ClusteredLightLoopNextLight(clusters))
                color += AdditionalLight(ClusteredLightLoopGetLightIndex(clusters), surface, inputData, shadowMask, occlusion);
        }
        #else
        LIGHT_LOOP_BEGIN(lightCount)
            color += AdditionalLight(lightIndex, surface, inputData, shadowMask, occlusion);
        LIGHT_LOOP_END
        #endif
        #endif
        {{/more_lights}}

        {{> unity/result.hlsl}}
        {{#hooks.final}}
        sg_final_hook(surface, result, false);
        {{/hooks.final}}
        {{#with.multiply}}
        result.rgb = lerp(1, result.rgb, result.a);
        {{/with.multiply}}
        {{#fog}}
        {{real}} fog = InitializeInputDataFog(float4(i.position, 1), i.fogFactor);
        {{#blend.additive}}
        result.rgb = MixFogColor(result.rgb, {{real}}3(0, 0, 0), fog);
        {{/blend.additive}}
        {{#blend.premultiplied}}
        result.rgb = MixFogColor(result.rgb, ({{real}}3)(unity_FogColor.rgb * result.a), fog);
        {{/blend.premultiplied}}
        {{^blend.additive}}
        {{^blend.premultiplied}}
        {{#with.multiply}}
        result.rgb = MixFogColor(result.rgb, {{real}}3(1, 1, 1), fog);
        {{/with.multiply}}
        {{^with.multiply}}
        result.rgb = MixFog(result.rgb, fog);
        {{/with.multiply}}
        {{/blend.premultiplied}}
        {{/blend.additive}}
        {{/fog}}
        {{^with.multiply}}
        {{> urp/exposure.hlsl}}
        {{/with.multiply}}
        return result;
    }
    ENDHLSL
}

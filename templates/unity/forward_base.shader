Pass
{
    Name "ForwardBase"
    Tags { "LightMode" = "ForwardBase"{{^more_lights}} "PassFlags" = "OnlyDirectional"{{/more_lights}} }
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

    CGPROGRAM
    {{> unity/pragmas.hlsl}}
    {{#is_lit}}
    #pragma multi_compile_fwdbase
    {{^receives_shadows}}
    #pragma skip_variants SHADOWS_SCREEN
    {{/receives_shadows}}
    {{/is_lit}}
    {{#fog}}
    #pragma multi_compile_fog
    {{/fog}}
    {{#instancing}}
    #pragma multi_compile_instancing
    {{/instancing}}
    {{#receives_shadows}}
    #include "AutoLight.cginc"
    {{/receives_shadows}}

    struct Varyings
    {
        UNITY_POSITION(pos);
        {{> unity/geometry.hlsl}}
        {{#receives_shadows}}
        UNITY_LIGHTING_COORDS(6, 7)
        {{/receives_shadows}}
        {{#fog}}
        UNITY_FOG_COORDS(8)
        {{/fog}}
        {{#is_lit}}
        float4 lightmapUV : TEXCOORD9;
        {{/is_lit}}
        {{> unity/gouraud_varyings.hlsl}}
        {{> unity/minor_varyings.hlsl}}
        {{#more_lights}}
        {{^vertex_lights}}
        float hasMinorLights : TEXCOORD0;
        {{/vertex_lights}}
        {{/more_lights}}
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };
    {{#more_lights}}

    // One of the four point lights that get no pass of their own.
    SgIncidentLight MinorLight(int index, float3 position)
    {
        float3 toLight = float3(unity_4LightPosX0[index], unity_4LightPosY0[index], unity_4LightPosZ0[index]) - position;
        {{#attenuation.range}}
        return LightFrom(toLight, unity_LightColor[index].rgb{{#with.light_parts}}, 1{{/with.light_parts}} / (1 + dot(toLight, toLight) * unity_4LightAtten0[index]){{#with.light_parts}}, 1{{/with.light_parts}});
        {{/attenuation.range}}
        {{^attenuation.range}}
        return LightFrom(toLight, unity_LightColor[index].rgb{{#with.light_parts}}, 1{{/with.light_parts}}{{#uses.distance_falloff}} * sg_distance_falloff(dot(toLight, toLight)){{/uses.distance_falloff}}{{#with.light_parts}}, 1{{/with.light_parts}});
        {{/attenuation.range}}
    }
    {{/more_lights}}
    {{#baked_light}}

    {{> unity/baked_light.hlsl}}
    {{/baked_light}}

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        o.pos = UnityObjectToClipPos(v.vertex);
        {{#is_lit}}
        o.lightmapUV.xy = v.uv1 * unity_LightmapST.xy + unity_LightmapST.zw;
        {{/is_lit}}
        {{#baked_light}}
        o.lightmapUV.zw = v.uv2 * unity_DynamicLightmapST.xy + unity_DynamicLightmapST.zw;
        {{/baked_light}}
        {{#receives_shadows}}
        UNITY_TRANSFER_LIGHTING(o, v.uv1);
        {{/receives_shadows}}
        {{#fog}}
        UNITY_TRANSFER_FOG(o, o.pos);
        {{/fog}}
        {{#gouraud}}

        {{> unity/vertex_surface.hlsl}}
        SgIncidentLight light = LightFrom(_WorldSpaceLightPos0.xyz, _LightColor0.rgb);
        {{> unity/gouraud_vertex.hlsl}}
        {{/gouraud}}
        {{#more_lights}}

        #if defined(VERTEXLIGHT_ON)
        {{#vertex_lights}}
        {{^gouraud}}
        {{> unity/vertex_surface.hlsl}}
        {{/gouraud}}
        SgLightSums minor = (SgLightSums)0;
        for (int index = 0; index < 4; index++)
        {
            if (any(unity_LightColor[index].rgb))
                sg_gather_light(minor, surface, MinorLight(index, o.position));
        }
        {{#sums}}
        o.minor_{{name}} = minor.{{name}};
        {{/sums}}
        {{/vertex_lights}}
        {{^vertex_lights}}
        o.hasMinorLights = 1; // only the vertex stage is told
        {{/vertex_lights}}
        #endif
        {{/more_lights}}
        return o;
    }

    {{real}}4 frag(Varyings i{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}) : SV_Target
    {
        {{> unity/fragment_start.hlsl}}
        {{#receives_shadows}}
        UNITY_LIGHT_ATTENUATION(visibility, i, i.position);
        #if defined(HANDLE_SHADOWS_BLENDING_IN_GI)
        // For a lightmapped object, Unity leaves the shadow mask and the fade to us.
        float depth = dot(_WorldSpaceCameraPos - i.position, UNITY_MATRIX_V[2].xyz);
        half fade = UnityComputeShadowFade(UnityComputeShadowFadeDistance(i.position, depth));
        visibility = UnityMixRealtimeAndBakedShadows(visibility, UnitySampleBakedOcclusion(i.lightmapUV.xy, i.position), fade);
        #endif
        {{/receives_shadows}}
        {{^receives_shadows}}
        {{#terms.direct}}
        {{real}} visibility = 1;
        {{/terms.direct}}
        {{/receives_shadows}}
        {{> unity/scene_ambient.hlsl}}
        {{#baked_light}}
        {{real}}3 ambient = BakedLight(i.lightmapUV, surface.normal);
        {{#terms.direct}}
        #if defined(LIGHTMAP_ON) && defined(LIGHTMAP_SHADOW_MIXING) && !defined(SHADOWS_SHADOWMASK)
        // In subtractive mode the lightmap already holds the main light.
        #if defined(SHADOWS_SCREEN)
        ambient = SubtractMainLightWithRealtimeAttenuationFromLightmap(ambient, visibility, 0, surface.normal);
        #endif
        visibility = 0;
        #endif
        {{/terms.direct}}
        {{/baked_light}}
        {{> unity/own_light.hlsl}}
        {{#with.reflection}}
        {{> unity/mirror.hlsl}}
        {{/with.reflection}}
        {{#gouraud}}
        {{> unity/gouraud_fragment.hlsl}}
        color += sg_reflected_light(surface, sums) * visibility;
        {{/gouraud}}
        {{^gouraud}}
        {{#terms.direct}}
        color += sg_direct_light(surface, LightFrom(_WorldSpaceLightPos0.xyz, _LightColor0.rgb{{^with.light_parts}} * {{/with.light_parts}}{{#with.light_parts}}, 1, {{/with.light_parts}}visibility));
        {{/terms.direct}}
        {{/gouraud}}
        {{#vertex_lights}}
        {{> unity/minor_fragment.hlsl}}
        {{/vertex_lights}}
        {{#more_lights}}
        {{^vertex_lights}}
        UNITY_UNROLL
        for (int index = 0; index < 4; index++)
        {
            bool isOn = i.hasMinorLights > 0.5 && any(unity_LightColor[index].rgb);
            {{#hooks.light}}
            // Not a branch, so that the hook may take derivatives.
            color += sg_direct_light(surface, MinorLight(index, i.position)) * isOn;
            {{/hooks.light}}
            {{^hooks.light}}
            if (isOn)
                color += sg_direct_light(surface, MinorLight(index, i.position));
            {{/hooks.light}}
        }
        {{/vertex_lights}}
        {{/more_lights}}

        {{> unity/result.hlsl}}
        {{#hooks.final}}
        sg_final_hook(surface, result, false);
        {{/hooks.final}}
        {{#with.multiply}}
        result.rgb = lerp(1, result.rgb, result.a);
        {{/with.multiply}}
        {{> unity/fog.hlsl}}
        return result;
    }
    ENDCG
}

Pass
{
    Name "ShadowCaster"
    Tags { "LightMode" = "ShadowCaster" }
    ColorMask 0

    HLSLPROGRAM
    #include "Packages/com.unity.render-pipelines.core/ShaderLibrary/CommonMaterial.hlsl"
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Shadows.hlsl"
    {{> unity/pragmas.hlsl}}
    #pragma multi_compile_vertex _ _CASTING_PUNCTUAL_LIGHT_SHADOW
    {{> urp/depth_varyings.hlsl}}

    float3 _LightDirection;
    float3 _LightPosition;

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        #if defined(_CASTING_PUNCTUAL_LIGHT_SHADOW)
        float3 toLight = normalize(_LightPosition - o.position);
        #else
        float3 toLight = _LightDirection;
        #endif
        o.pos = TransformWorldToHClip(ApplyShadowBias(o.position, TransformObjectToWorldNormal(v.normal), toLight));
        // A caster in front of a directional light's near plane is flattened onto it.
        #if !defined(_CASTING_PUNCTUAL_LIGHT_SHADOW) && UNITY_REVERSED_Z
        o.pos.z = min(o.pos.z, o.pos.w * UNITY_NEAR_CLIP_VALUE);
        #elif !defined(_CASTING_PUNCTUAL_LIGHT_SHADOW)
        o.pos.z = max(o.pos.z, o.pos.w * UNITY_NEAR_CLIP_VALUE);
        #endif
        return o;
    }

    half4 frag(Varyings i{{#has_holes}}{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}{{/has_holes}}) : SV_Target
    {
        {{> urp/lod_fade.hlsl}}
        {{#with_face}}
        {{> unity/holes.hlsl}}
        {{/with_face}}
        return 0;
    }
    ENDHLSL
}

// URP draws a pass of this kind beside the lit one, with no renderer feature.
Pass
{
    Name "Outline"
    Tags { "LightMode" = "SRPDefaultUnlit" }
    Cull Front
    {{#outline_state}}
    {{^writes_depth}}
    ZWrite Off
    {{/writes_depth}}
    {{> unity/state.shader}}
    {{/outline_state}}

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{#fog}}
    #pragma multi_compile_fog
    {{/fog}}
    #if UNITY_VERSION >= 60070000
    #pragma multi_compile_fragment _ _EXPOSURE
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareExposureTexture.hlsl"
    #endif
    {{> urp/object_keywords.hlsl}}

    struct Varyings
    {
        float4 pos : SV_POSITION;
        {{> unity/geometry.hlsl}}
        float fogFactor : TEXCOORD8;
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        float3 outward = TransformObjectToWorldNormal(v.normal);
        {{> unity/outline_vertex.hlsl}}
        o.fogFactor = ComputeFogFactor(o.pos.z);
        return o;
    }

    {{real}}4 frag(Varyings i{{#cuts_outline}}{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}{{/cuts_outline}}) : SV_Target
    {
        UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(i);
        {{> urp/lod_fade.hlsl}}
        {{#cuts_outline}}
        {{#with_face}}
        {{> unity/holes.hlsl}}
        {{/with_face}}
        {{/cuts_outline}}
        {{real}}4 result = sg_outline_result();
        {{#fog}}
        result.rgb = MixFog(result.rgb, InitializeInputDataFog(float4(i.position, 1), i.fogFactor));
        {{/fog}}
        {{> urp/exposure.hlsl}}
        return result;
    }
    ENDHLSL
}

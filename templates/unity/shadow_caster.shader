// Also fills the camera's depth texture, from which shadows are received.
Pass
{
    Name "ShadowCaster"
    Tags { "LightMode" = "ShadowCaster" }

    CGPROGRAM
    {{> unity/pragmas.hlsl}}
    #pragma multi_compile_shadowcaster
    {{#instancing}}
    #pragma multi_compile_instancing
    {{/instancing}}

    struct Varyings
    {
        V2F_SHADOW_CASTER;
        {{> unity/geometry.hlsl}}
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        TRANSFER_SHADOW_CASTER_NORMALOFFSET(o)
        return o;
    }

    float4 frag(Varyings i{{#has_holes}}{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}{{/has_holes}}) : SV_Target
    {
        {{#with_face}}
        {{> unity/holes.hlsl}}
        {{/with_face}}
        SHADOW_CASTER_FRAGMENT(i)
    }
    ENDCG
}

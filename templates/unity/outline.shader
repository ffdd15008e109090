Pass
{
    Name "Outline"
    Tags { "LightMode" = "Always" }
    Cull Front
    {{#outline_state}}
    {{^writes_depth}}
    ZWrite Off
    {{/writes_depth}}
    {{> unity/state.shader}}
    {{/outline_state}}

    CGPROGRAM
    {{> unity/pragmas.hlsl}}
    {{#fog}}
    #pragma multi_compile_fog
    {{/fog}}
    {{#instancing}}
    #pragma multi_compile_instancing
    {{/instancing}}

    struct Varyings
    {
        UNITY_POSITION(pos);
        {{> unity/geometry.hlsl}}
        UNITY_FOG_COORDS(8)
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        float3 outward = UnityObjectToWorldNormal(v.normal);
        {{> unity/outline_vertex.hlsl}}
        UNITY_TRANSFER_FOG(o, o.pos);
        return o;
    }

    {{real}}4 frag(Varyings i{{#cuts_outline}}{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}{{/cuts_outline}}) : SV_Target
    {
        {{#cuts_outline}}
        {{#with_face}}
        {{> unity/holes.hlsl}}
        {{/with_face}}
        {{/cuts_outline}}
        {{real}}4 result = sg_outline_result();
        UNITY_APPLY_FOG(i.fogCoord, result);
        return result;
    }
    ENDCG
}

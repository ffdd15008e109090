Pass
{
    Name "DepthOnly"
    Tags { "LightMode" = "DepthOnly" }
    ColorMask R
    {{#with.depth}}
    {{#base_state.offset}}
    Offset {{base_state.offset}}
    {{/base_state.offset}}
    {{/with.depth}}

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{> urp/depth_vertex.hlsl}}

    float4 frag(Varyings i{{#has_holes}}{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}{{/has_holes}}) : SV_Target
    {
        {{> urp/lod_fade.hlsl}}
        {{#with_face}}
        {{> unity/holes.hlsl}}
        {{/with_face}}
        return i.pos.z;
    }
    ENDHLSL
}

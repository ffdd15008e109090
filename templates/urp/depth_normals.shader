Pass
{
    Name "DepthNormals"
    Tags { "LightMode" = "DepthNormals{{#deferred}}Only{{/deferred}}" }
    {{#with.depth}}
    {{#base_state.offset}}
    Offset {{base_state.offset}}
    {{/base_state.offset}}
    {{/with.depth}}

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{#deferred}}
    #pragma multi_compile_fragment _ _GBUFFER_NORMALS_OCT
    {{/deferred}}
    {{> urp/layers_keyword.hlsl}}
    {{> urp/depth_vertex.hlsl}}

    half4 frag(Varyings i{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}
        {{> urp/layers_output.hlsl}}
    ) : SV_Target0
    {
        {{> urp/lod_fade.hlsl}}
        {{> unity/fragment_start.hlsl}}
        {{#with.coverage}}
        sg_cut_holes(surface);
        {{/with.coverage}}
        {{> urp/layers_fragment.hlsl}}
        {{#deferred}}
        #if defined(_GBUFFER_NORMALS_OCT)
        surface.normal = PackFloat2To888(saturate(PackNormalOctQuadEncode(surface.normal) * 0.5 + 0.5));
        #endif
        {{/deferred}}
        return half4(surface.normal, 0);
    }
    ENDHLSL
}

Pass
{
    Name "DepthNormals"
    Tags { "LightMode" = "DepthNormals{{#deferred}}Only{{/deferred}}" }

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{#deferred}}
    #pragma multi_compile_fragment _ _GBUFFER_NORMALS_OCT
    {{/deferred}}
    {{> urp/depth_vertex.hlsl}}

    half4 frag(Varyings i{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}) : SV_Target
    {
        {{> unity/fragment_start.hlsl}}
        {{#deferred}}
        #if defined(_GBUFFER_NORMALS_OCT)
        surface.normal = PackFloat2To888(saturate(PackNormalOctQuadEncode(surface.normal) * 0.5 + 0.5));
        #endif
        {{/deferred}}
        return half4(surface.normal, 0);
    }
    ENDHLSL
}

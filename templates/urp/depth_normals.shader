Pass
{
    Name "DepthNormals"
    Tags { "LightMode" = "DepthNormals" }

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{> urp/depth_vertex.hlsl}}

    half4 frag(Varyings i{{#uses.front_facing}}, bool isFront : SV_IsFrontFace{{/uses.front_facing}}) : SV_Target
    {
        {{> unity/fragment_start.hlsl}}
        return half4(surface.normal, 0);
    }
    ENDHLSL
}

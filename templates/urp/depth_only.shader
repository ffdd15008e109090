Pass
{
    Name "DepthOnly"
    Tags { "LightMode" = "DepthOnly" }
    ColorMask R

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{> urp/depth_vertex.hlsl}}

    float4 frag(Varyings i) : SV_Target
    {
        {{> unity/holes.hlsl}}
        return i.pos.z;
    }
    ENDHLSL
}

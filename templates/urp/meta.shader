// Tells the lightmapper the albedo and the emission.
Pass
{
    Name "Meta"
    Tags { "LightMode" = "Meta" }
    Cull Off

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/MetaInput.hlsl"

    struct Varyings
    {
        float4 pos : SV_POSITION;
        {{> unity/geometry.hlsl}}
    };

    Varyings vert(Attributes v)
    {
        Varyings o = (Varyings)0;
        PlaceVertex(v{{#geometry}}, o.{{name}}{{/geometry}});
        o.pos = MetaVertexPosition(v.vertex, v.uv1, v.uv2, unity_LightmapST, unity_DynamicLightmapST);
        return o;
    }

    {{> unity/meta_fragment.hlsl}}
    ENDHLSL
}

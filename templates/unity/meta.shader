// Tells the lightmapper the albedo and the emission.
Pass
{
    Name "Meta"
    Tags { "LightMode" = "Meta" }
    Cull Off

    CGPROGRAM
    {{> unity/pragmas.hlsl}}
    #include "UnityMetaPass.cginc"

    struct Varyings
    {
        UNITY_POSITION(pos);
        {{> unity/geometry.hlsl}}
    };

    Varyings vert(Attributes v)
    {
        Varyings o = (Varyings)0;
        PlaceVertex(v{{#geometry}}, o.{{name}}{{/geometry}});
        o.pos = UnityMetaVertexPosition(v.vertex, v.uv1, v.uv2, unity_LightmapST, unity_DynamicLightmapST);
        return o;
    }

    {{> unity/meta_fragment.hlsl}}
    ENDCG
}

// Tells the lightmapper the albedo and the emission.
Pass
{
    Name "Meta"
    Tags { "LightMode" = "Meta" }
    Cull Off

    CGPROGRAM
    {{> unity/pragmas.hlsl}}
    #pragma shader_feature EDITOR_VISUALIZATION
    #include "UnityMetaPass.cginc"

    struct Varyings
    {
        UNITY_POSITION(pos);
        {{> unity/geometry.hlsl}}
        {{> unity/meta_varyings.hlsl}}
    };

    Varyings vert(Attributes v)
    {
        Varyings o = (Varyings)0;
        PlaceVertex(v{{#geometry}}, o.{{name}}{{/geometry}});
        o.pos = UnityMetaVertexPosition(v.vertex, v.uv1, v.uv2, unity_LightmapST, unity_DynamicLightmapST);
        #if defined(EDITOR_VISUALIZATION)
        if (unity_VisualizationMode == EDITORVIZ_TEXTURE)
            o.vizUV = UnityMetaVizUV(unity_EditorViz_UVIndex, {{#has_input.uv}}v.uv{{/has_input.uv}}{{^has_input.uv}}v.uv1{{/has_input.uv}}, v.uv1, v.uv2, unity_EditorViz_Texture_ST);
        else
            o.vizUV = v.uv1 * unity_LightmapST.xy + unity_LightmapST.zw;
        o.lightCoord = mul(unity_EditorViz_WorldToLight, float4(o.position, 1));
        #endif
        return o;
    }

    {{> unity/meta_fragment.hlsl}}
    ENDCG
}

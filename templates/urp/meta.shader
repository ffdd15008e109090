// Tells the lightmapper the albedo and the emission.
Pass
{
    Name "Meta"
    Tags { "LightMode" = "Meta" }
    Cull Off

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    #pragma shader_feature EDITOR_VISUALIZATION
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/MetaInput.hlsl"

    struct Varyings
    {
        float4 pos : SV_POSITION;
        {{> unity/geometry.hlsl}}
        {{> unity/meta_varyings.hlsl}}
    };

    Varyings vert(Attributes v)
    {
        Varyings o = (Varyings)0;
        PlaceVertex(v{{#geometry}}, o.{{name}}{{/geometry}});
        o.pos = MetaVertexPosition(v.vertex, v.uv1, v.uv2, unity_LightmapST, unity_DynamicLightmapST);
        #if defined(EDITOR_VISUALIZATION)
        UnityEditorVizData(v.vertex.xyz, {{#has_input.uv}}v.uv{{/has_input.uv}}{{^has_input.uv}}v.uv1{{/has_input.uv}}, v.uv1, v.uv2, o.vizUV, o.lightCoord);
        #endif
        return o;
    }

    {{> unity/meta_fragment.hlsl}}
    ENDHLSL
}

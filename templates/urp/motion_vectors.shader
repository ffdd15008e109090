// For temporal anti-aliasing and motion blur. Earlier versions draw these with a shader of their own.
Pass
{
    PackageRequirements { "com.unity.render-pipelines.universal": "17.0" }
    Name "MotionVectors"
    Tags { "LightMode" = "MotionVectors" }
    ColorMask RG
    {{#with.depth}}
    {{#base_state.offset}}
    Offset {{base_state.offset}}
    {{/base_state.offset}}
    {{/with.depth}}

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}
    {{> urp/object_keywords.hlsl}}
    #if UNITY_VERSION >= 60000000
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/MotionVectorsCommon.hlsl"
    #endif

    struct Varyings
    {
        float4 pos : SV_POSITION;
        {{> unity/geometry.hlsl}}
        float4 clipNow : TEXCOORD6; // without the camera's jitter
        float4 clipBefore : TEXCOORD7;
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };

    Varyings vert(float3 skinnedBefore : TEXCOORD4, Attributes v)
    {
        Attributes before = v;
        {{> unity/vertex_start.hlsl}}
        o.pos = TransformWorldToHClip(o.position);
        #if UNITY_VERSION >= 60000000
        if (unity_MotionVectorsParams.x == 1)
            before.vertex.xyz = skinnedBefore;
        {{#has_vertex_hook}}
        {{#is_animated}}
        sg_time_ago = _TimeParameters.x - _LastTimeParameters.x;
        {{/is_animated}}
        Varyings unused = o;
        PlaceVertex(before{{#geometry}}, unused.{{name}}{{/geometry}});
        {{/has_vertex_hook}}
        o.clipNow = mul(_NonJitteredViewProjMatrix, float4(o.position, 1));
        o.clipBefore = mul(_PrevViewProjMatrix, mul(UNITY_PREV_MATRIX_M, float4(before.vertex.xyz, 1)));
        #endif
        return o;
    }

    float4 frag(Varyings i{{#has_holes}}{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}{{/has_holes}}) : SV_Target
    {
        UNITY_SETUP_INSTANCE_ID(i);
        {{> urp/lod_fade.hlsl}}
        {{#with_face}}
        {{> unity/holes.hlsl}}
        {{/with_face}}
        #if UNITY_VERSION >= 60000000
        return float4(CalcNdcMotionVectorFromCsPositions(i.clipNow, i.clipBefore), 0, 0);
        #else
        return 0;
        #endif
    }
    ENDHLSL
}

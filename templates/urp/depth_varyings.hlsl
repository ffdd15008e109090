{{> urp/object_keywords.hlsl}}

struct Varyings
{
    float4 pos : SV_POSITION;
    {{> unity/geometry.hlsl}}
    UNITY_VERTEX_INPUT_INSTANCE_ID
    UNITY_VERTEX_OUTPUT_STEREO
};

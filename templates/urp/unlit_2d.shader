// The 2D renderer has no 3D lights, so there the surface shows its own colour.
Pass
{
    Name "Universal2D"
    Tags { "LightMode" = "Universal2D" }
    {{#base_blend}}
    Blend {{base_blend}}
    {{/base_blend}}
    {{! More is set with.depth, with.stencil and with.coverage. }}
    {{#base_state}}
    {{^writes_depth}}
    ZWrite Off
    {{/writes_depth}}
    {{> unity/state.shader}}
    {{/base_state}}

    HLSLPROGRAM
    {{> unity/pragmas.hlsl}}

    struct Varyings
    {
        float4 pos : SV_POSITION;
        {{> unity/geometry.hlsl}}
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        o.pos = TransformWorldToHClip(o.position);
        return o;
    }

    {{real}}4 frag(Varyings i{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}) : SV_Target
    {
        {{> unity/fragment_start.hlsl}}
        {{real}}3 color = {{#surface.albedo}}surface.albedo{{/surface.albedo}}{{^surface.albedo}}0{{/surface.albedo}}{{#terms.emission}} + surface.emission{{/terms.emission}};
        {{> unity/result.hlsl}}
        {{#hooks.final}}
        sg_final_hook(surface, result, false);
        {{/hooks.final}}
        {{#with.multiply}}
        result.rgb = lerp(1, result.rgb, result.a);
        {{/with.multiply}}
        return result;
    }
    ENDHLSL
}

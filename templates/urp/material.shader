{{banner}}
Shader "{{menu_path}}"
{
    {{> unity/properties.shader}}

    HLSLINCLUDE
    {{#blend.transparent}}
    #define _SURFACE_TYPE_TRANSPARENT 1
    {{/blend.transparent}}
    {{^receives_shadows}}
    #define _RECEIVE_SHADOWS_OFF 1
    {{/receives_shadows}}
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Core.hlsl"

    // One block, the same in every pass, keeps the SRP Batcher at work.
    CBUFFER_START(UnityPerMaterial)
        {{#properties}}
        {{#has_tiling}}
        float4 {{name}}_ST;
        {{/has_tiling}}
        {{^type.texture}}
        {{hlsl_type}} {{name}};
        {{/type.texture}}
        {{/properties}}
        {{#switches}}
        float {{name}};
        {{/switches}}
    CBUFFER_END
    {{#has.textures}}

    {{/has.textures}}
    {{#properties}}
    {{#type.texture}}
    {{! A texture has another type with.cube. }}
    TEXTURE{{#type.cube}}CUBE{{/type.cube}}{{^type.cube}}2D{{/type.cube}}({{name}});
    SAMPLER(sampler{{name}});
    {{/type.texture}}
    {{/properties}}
    {{> unity/lighting.hlsl}}

    // Gives the surface's inputs in world space.
    void PlaceVertex(inout Attributes v{{#geometry}}, out {{type}} {{name}}{{/geometry}})
    {
        {{> unity/vertex_hook.hlsl}}
        position = TransformObjectToWorld(v.vertex.xyz);
        {{#has_varying.normal}}
        normal = TransformObjectToWorldNormal(v.normal);
        {{/has_varying.normal}}
        {{#has_varying.uv}}
        uv = sg_transform_uv(v.uv);
        {{/has_varying.uv}}
        {{#has_varying.tangent}}
        tangent = float4(TransformObjectToWorldDir(v.tangent.xyz), v.tangent.w * GetOddNegativeScale());
        {{/has_varying.tangent}}
        {{#has_varying.color}}
        color = v.color;
        {{/has_varying.color}}
        {{#with.extras}}
        {{> unity/extras.hlsl}}
        {{/with.extras}}
        {{#with.varyings}}
        {{#geometry}}
        {{#own}}
        {{name}} = sg_varyings.{{own}};
        {{/own}}
        {{/geometry}}
        {{/with.varyings}}
    }
    ENDHLSL

    SubShader
    {
        Tags { "RenderPipeline" = "UniversalPipeline" "Queue" = "{{queue}}" "RenderType" = "{{render_type}}" "IgnoreProjector" = "True"{{#needs_object_space}} "DisableBatching" = "True"{{/needs_object_space}} }
        Cull {{cull_mode}}

        {{> urp/forward.shader}}
        {{#with.outline}}

        {{> urp/outline.shader}}
        {{/with.outline}}
        {{! An opaque surface may lack its depth passes with.depth and with.stencil. }}
        {{#casts_shadows}}

        {{> urp/shadow_caster.shader}}
        {{/casts_shadows}}
        {{#has_depth_passes}}

        {{> urp/depth_only.shader}}

        {{> urp/depth_normals.shader}}
        {{/has_depth_passes}}

        {{> urp/meta.shader}}

        {{> urp/unlit_2d.shader}}
        {{#has_depth_passes}}

        {{> urp/motion_vectors.shader}}
        {{/has_depth_passes}}
    }

    Fallback "Hidden/Universal Render Pipeline/FallbackError"
}

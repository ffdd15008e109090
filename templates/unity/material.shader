{{banner}}
Shader "{{menu_path}}"
{
    {{> unity/properties.shader}}

    CGINCLUDE
    #include "UnityCG.cginc"
    #include "Lighting.cginc"

    {{#properties}}
    {{#type.texture}}
    Texture2D {{name}};
    SamplerState sampler{{name}};
    {{#has_tiling}}
    float4 {{name}}_ST;
    {{/has_tiling}}
    {{/type.texture}}
    {{^type.texture}}
    {{^is_in_lighting_cginc}}
    {{hlsl_type}} {{name}};
    {{/is_in_lighting_cginc}}
    {{/type.texture}}
    {{/properties}}
    {{> unity/lighting.hlsl}}

    // Gives the surface's inputs in world space.
    void PlaceVertex(inout Attributes v{{#geometry}}, out {{type}} {{name}}{{/geometry}})
    {
        {{> unity/vertex_hook.hlsl}}
        position = mul(unity_ObjectToWorld, float4(v.vertex.xyz, 1)).xyz;
        {{#has_varying.normal}}
        normal = UnityObjectToWorldNormal(v.normal);
        {{/has_varying.normal}}
        {{#has_varying.uv}}
        uv = sg_transform_uv(v.uv);
        {{/has_varying.uv}}
        {{#has_varying.tangent}}
        tangent = float4(UnityObjectToWorldDir(v.tangent.xyz), v.tangent.w * unity_WorldTransformParams.w);
        {{/has_varying.tangent}}
        {{#has_varying.color}}
        color = v.color;
        {{/has_varying.color}}
    }
    {{#terms.direct}}

    SgIncidentLight LightFrom(float3 toLight, float3 color)
    {
        SgIncidentLight light;
        light.direction = sg_safe_normalize(toLight);
        light.color = color;
        return light;
    }
    {{/terms.direct}}
    ENDCG

    SubShader
    {
        Tags { "Queue" = "{{queue}}" "RenderType" = "{{render_type}}"{{^blend.opaque}} "IgnoreProjector" = "True"{{/blend.opaque}}{{^casts_shadows}} "ForceNoShadowCasting" = "True"{{/casts_shadows}}{{#has_vertex_hook}} "DisableBatching" = "True"{{/has_vertex_hook}} }
        Cull {{cull_mode}}

        {{> unity/forward_base.shader}}
        {{#more_lights}}

        {{> unity/forward_add.shader}}
        {{/more_lights}}
        {{#has_shadow_pass}}

        {{> unity/shadow_caster.shader}}
        {{/has_shadow_pass}}

        {{> unity/meta.shader}}
    }

    Fallback "Legacy Shaders/{{^blend.opaque}}Transparent/{{/blend.opaque}}{{#blend.cutout}}Cutout/{{/blend.cutout}}Diffuse"
}

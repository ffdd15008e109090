{{banner}}
Shader "{{menu_path}}"
{
    {{> unity/properties.shader}}

    CGINCLUDE
    #include "UnityCG.cginc"
    #include "Lighting.cginc"

    {{#properties}}
    {{#type.texture}}
    {{! A texture has another type with.cube. }}
    Texture{{#type.cube}}Cube{{/type.cube}}{{^type.cube}}2D{{/type.cube}} {{name}};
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
    {{#terms.direct}}

    SgIncidentLight LightFrom(float3 toLight, float3 color)
    {
        SgIncidentLight light;
        light.direction = sg_safe_normalize(toLight);
        light.color = color;
        {{#with.light_parts}}
        light.base_color = color;
        light.attenuation = light.shadow = 1;
        {{/with.light_parts}}
        return light;
    }
    {{#with.light_parts}}

    SgIncidentLight LightFrom(float3 toLight, float3 color, float attenuation, float shadow)
    {
        SgIncidentLight light = LightFrom(toLight, color);
        light.color *= attenuation * shadow;
        light.attenuation = attenuation;
        light.shadow = shadow;
        return light;
    }
    {{/with.light_parts}}
    {{/terms.direct}}
    ENDCG

    SubShader
    {
        Tags { "Queue" = "{{queue}}" "RenderType" = "{{render_type}}"{{^blend.opaque}} "IgnoreProjector" = "True"{{/blend.opaque}}{{^casts_shadows}} "ForceNoShadowCasting" = "True"{{/casts_shadows}}{{#needs_object_space}} "DisableBatching" = "True"{{/needs_object_space}} }
        Cull {{cull_mode}}

        {{> unity/forward_base.shader}}
        {{! Light cannot be added with.multiply, and not always with.stencil. }}
        {{#more_lights}}
        {{#can_add_light}}

        {{> unity/forward_add.shader}}
        {{/can_add_light}}
        {{/more_lights}}
        {{#with.outline}}

        {{> unity/outline.shader}}
        {{/with.outline}}
        {{#has_shadow_pass}}

        {{> unity/shadow_caster.shader}}
        {{/has_shadow_pass}}

        {{> unity/meta.shader}}
    }

    Fallback "Legacy Shaders/{{^blend.opaque}}Transparent/{{/blend.opaque}}{{#blend.cutout}}Cutout/{{/blend.cutout}}Diffuse"
}

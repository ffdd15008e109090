Pass
{
    Name "ForwardAdd"
    Tags { "LightMode" = "ForwardAdd" }
    Blend {{add_blend}}
    ZWrite Off
    {{! More is set with.depth, with.stencil and with.coverage. }}
    {{#add_state}}
    {{> unity/state.shader}}
    {{/add_state}}

    CGPROGRAM
    {{> unity/pragmas.hlsl}}
    #pragma multi_compile_fwdadd{{#receives_shadows}}_fullshadows{{/receives_shadows}}
    {{#fog}}
    #pragma multi_compile_fog
    {{/fog}}
    #include "AutoLight.cginc"

    struct Varyings
    {
        UNITY_POSITION(pos);
        {{> unity/geometry.hlsl}}
        UNITY_LIGHTING_COORDS(6, 7)
        {{#fog}}
        UNITY_FOG_COORDS(8)
        {{/fog}}
        {{> unity/gouraud_varyings.hlsl}}
        UNITY_VERTEX_INPUT_INSTANCE_ID
        UNITY_VERTEX_OUTPUT_STEREO
    };

    SgIncidentLight PassLight(float3 position)
    {
        float3 toLight = _WorldSpaceLightPos0.xyz - position * _WorldSpaceLightPos0.w;
        SgIncidentLight light = LightFrom(toLight, _LightColor0.rgb);
        {{#uses.distance_falloff}}
        #if !defined(USING_DIRECTIONAL_LIGHT)
        light.color *= sg_distance_falloff(dot(toLight, toLight));
        {{#with.light_parts}}
        light.attenuation = sg_distance_falloff(dot(toLight, toLight));
        {{/with.light_parts}}
        #endif
        {{/uses.distance_falloff}}
        return light;
    }
    {{^attenuation.range}}

    // Unity's cone and cookie, without its distance falloff.
    half LightMask(float3 position)
    {
        #if defined(SPOT)
        float4 inLight = mul(unity_WorldToLight, float4(position, 1));
        return (inLight.z > 0) * UnitySpotCookie(inLight);
        #elif defined(POINT_COOKIE)
        return texCUBE(_LightTexture0, mul(unity_WorldToLight, float4(position, 1)).xyz).w;
        #elif defined(DIRECTIONAL_COOKIE)
        return tex2D(_LightTexture0, mul(unity_WorldToLight, float4(position, 1)).xy).w;
        #else
        return 1;
        #endif
    }
    {{/attenuation.range}}

    Varyings vert(Attributes v)
    {
        {{> unity/vertex_start.hlsl}}
        o.pos = UnityObjectToClipPos(v.vertex);
        UNITY_TRANSFER_LIGHTING(o, v.uv1);
        {{#fog}}
        UNITY_TRANSFER_FOG(o, o.pos);
        {{/fog}}
        {{#gouraud}}

        {{> unity/vertex_surface.hlsl}}
        SgIncidentLight light = PassLight(o.position);
        {{> unity/gouraud_vertex.hlsl}}
        {{/gouraud}}
        return o;
    }

    {{real}}4 frag(Varyings i{{#takes_face}}, bool isFront : SV_IsFrontFace{{/takes_face}}) : SV_Target
    {
        {{> unity/fragment_start.hlsl}}
        {{#attenuation.range}}
        UNITY_LIGHT_ATTENUATION(visibility, i, i.position);
        {{/attenuation.range}}
        {{^attenuation.range}}
        half shadow = UNITY_SHADOW_ATTENUATION(i, i.position);
        half visibility = LightMask(i.position) * shadow;
        {{/attenuation.range}}
        {{#gouraud}}
        {{> unity/gouraud_fragment.hlsl}}
        {{real}}3 color = sg_reflected_light(surface, sums) * visibility;
        {{/gouraud}}
        {{^gouraud}}
        SgIncidentLight light = PassLight(i.position);
        light.color *= visibility;
        {{#with.light_parts}}
        {{> unity/light_parts.hlsl}}
        {{/with.light_parts}}
        {{real}}3 color = sg_direct_light(surface, light);
        {{/gouraud}}

        {{> unity/result.hlsl}}
        {{#hooks.final}}
        sg_final_hook(surface, result, true);
        {{/hooks.final}}
        {{#fog}}
        UNITY_APPLY_FOG_COLOR(i.fogCoord, result, fixed4(0, 0, 0, 0));
        {{/fog}}
        return result;
    }
    ENDCG
}

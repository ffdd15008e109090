{{^attenuation.range}}
light.attenuation *= LightMask(i.position);
light.shadow = shadow;
{{/attenuation.range}}
{{#attenuation.range}}
{
    // Unity's macro gives only the product, so it is asked again with no shadow.
    light.shadow = UNITY_SHADOW_ATTENUATION(i, i.position);
    #undef UNITY_SHADOW_ATTENUATION
    #define UNITY_SHADOW_ATTENUATION(input, position) 1
    UNITY_LIGHT_ATTENUATION(falloff, i, i.position);
    light.attenuation = falloff;
}
{{/attenuation.range}}

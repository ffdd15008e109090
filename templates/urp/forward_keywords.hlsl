{{#receives_shadows}}
#pragma multi_compile _ _MAIN_LIGHT_SHADOWS _MAIN_LIGHT_SHADOWS_CASCADE _MAIN_LIGHT_SHADOWS_SCREEN
#if UNITY_VERSION >= 202230
#pragma multi_compile_fragment _ _SHADOWS_SOFT _SHADOWS_SOFT_LOW _SHADOWS_SOFT_MEDIUM _SHADOWS_SOFT_HIGH
#else
#pragma multi_compile_fragment _ _SHADOWS_SOFT
#endif
{{/receives_shadows}}
{{#more_lights}}
#pragma multi_compile _ _ADDITIONAL_LIGHTS_VERTEX _ADDITIONAL_LIGHTS
{{#receives_shadows}}
#pragma multi_compile{{^gouraud}}_fragment{{/gouraud}} _ _ADDITIONAL_LIGHT_SHADOWS
{{/receives_shadows}}
{{/more_lights}}
{{#terms.direct}}
#if UNITY_VERSION >= 60010000
#pragma multi_compile _ _CLUSTER_LIGHT_LOOP
#elif UNITY_VERSION >= 202220
#pragma multi_compile _ _FORWARD_PLUS
#else
#pragma multi_compile _ _CLUSTERED_RENDERING
#endif
#pragma multi_compile{{^gouraud}}_fragment{{/gouraud}} _ _LIGHT_COOKIES
#pragma multi_compile _ _LIGHT_LAYERS
{{/terms.direct}}
{{^model.unlit}}
#pragma multi_compile_fragment _ _SCREEN_SPACE_OCCLUSION
{{/model.unlit}}
{{#is_lit}}
#pragma multi_compile _ LIGHTMAP_ON
#pragma multi_compile _ LIGHTMAP_SHADOW_MIXING
#pragma multi_compile _ SHADOWS_SHADOWMASK
{{/is_lit}}
{{#baked_light}}
#pragma multi_compile _ DIRLIGHTMAP_COMBINED
#pragma multi_compile _ DYNAMICLIGHTMAP_ON
{{/baked_light}}
{{#fog}}
#pragma multi_compile_fog
{{/fog}}
{{#instancing}}
#pragma multi_compile_instancing
#pragma instancing_options renderinglayer
{{/instancing}}

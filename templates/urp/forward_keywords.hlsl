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
{{^blend.transparent}}
{{^model.unlit}}
#pragma multi_compile_fragment _ _SCREEN_SPACE_OCCLUSION
{{/model.unlit}}
{{#surface.albedo}}
#pragma multi_compile_fragment _ _DBUFFER_MRT1 _DBUFFER_MRT2 _DBUFFER_MRT3
{{/surface.albedo}}
{{> urp/layers_keyword.hlsl}}
{{/blend.transparent}}
{{#is_lit}}
#pragma multi_compile _ LIGHTMAP_ON
{{/is_lit}}
{{#terms.direct}}
#pragma multi_compile _ LIGHTMAP_SHADOW_MIXING
#pragma multi_compile _ SHADOWS_SHADOWMASK
{{/terms.direct}}
{{#baked_light}}
#pragma multi_compile _ DIRLIGHTMAP_COMBINED
#pragma multi_compile _ DYNAMICLIGHTMAP_ON
{{/baked_light}}
{{#is_lit}}
#if UNITY_VERSION >= 60000000
#pragma multi_compile _ USE_LEGACY_LIGHTMAPS
{{#baked_light}}
#include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/ProbeVolumeVariants.hlsl"
{{/baked_light}}
#endif
{{/is_lit}}
{{#fog}}
#if UNITY_VERSION >= 60010000
#include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/Fog.hlsl"
#else
#pragma multi_compile_fog
#endif
{{/fog}}
{{^with.multiply}}
#if UNITY_VERSION >= 60070000
#pragma multi_compile_fragment _ _EXPOSURE
#endif
{{/with.multiply}}
{{#with.reflection}}
{{#reads_probes}}
{{> urp/probe_keywords.hlsl}}
{{/reads_probes}}
{{/with.reflection}}
{{> urp/object_keywords.hlsl}}
{{#instancing}}
#pragma instancing_options renderinglayer
{{/instancing}}

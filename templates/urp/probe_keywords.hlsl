#pragma multi_compile_fragment _ _REFLECTION_PROBE_BLENDING
#pragma multi_compile_fragment _ _REFLECTION_PROBE_BOX_PROJECTION
#if UNITY_VERSION >= 60010000
#pragma multi_compile_fragment _ _REFLECTION_PROBE_ATLAS
#endif
{{^terms.direct}}
#if UNITY_VERSION >= 60010000
#pragma multi_compile _ _CLUSTER_LIGHT_LOOP
#elif UNITY_VERSION >= 202220
#pragma multi_compile _ _FORWARD_PLUS
#endif
{{/terms.direct}}

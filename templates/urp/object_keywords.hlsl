{{! What every pass that draws the object in a scene declares. }}
{{#instancing}}
#pragma multi_compile_instancing
#if UNITY_VERSION >= 60000000
#include_with_pragmas "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DOTS.hlsl"
#endif
{{/instancing}}
#if UNITY_VERSION >= 202220
#pragma multi_compile _ LOD_FADE_CROSSFADE
#endif
#if defined(LOD_FADE_CROSSFADE)
#include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/LODCrossFade.hlsl"
#endif

{{! The end of a fragment function's parameters. Decals and lights read these layers. }}
#if defined(_WRITE_RENDERING_LAYERS) && UNITY_VERSION >= 60020000
, out uint layers : SV_Target1
#elif defined(_WRITE_RENDERING_LAYERS)
, out float4 layers : SV_Target1
#endif

#if defined(_WRITE_RENDERING_LAYERS) && UNITY_VERSION >= 60020000
layers = EncodeMeshRenderingLayer();
#elif defined(_WRITE_RENDERING_LAYERS)
layers = float4(EncodeMeshRenderingLayer(GetMeshRenderingLayer()), 0, 0, 0);
#endif

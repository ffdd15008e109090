#if defined(EDITOR_VISUALIZATION)
float2 vizUV : TEXCOORD6;
float4 lightCoord : TEXCOORD7;
#endif

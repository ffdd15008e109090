#if (defined(_DBUFFER_MRT1) || defined(_DBUFFER_MRT2) || defined(_DBUFFER_MRT3)) && !defined(_DBUFFER)
#define _DBUFFER
void ApplyDecalToBaseColorAndNormal(float4 pixel, inout half3 color, inout half3 normal) { color *= StandInPattern(pixel.xyx / 64, 3); }
#endif

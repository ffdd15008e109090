#if defined(DIRECTIONAL) || defined(DIRECTIONAL_COOKIE)
#define USING_DIRECTIONAL_LIGHT
#endif

float4x4 unity_WorldToLight;
float standInRange;
static float4 _LightTexture0;
#define tex2D(map, at) (map + (at).x)
#define texCUBE(map, at) (map + (at).x)
float UnitySpotCookie(float4 inLight) { return 1; }
#if defined(SPOT)
#define STAND_IN_COOKIE(position) StandInPattern(position, 7).x
#else
#define STAND_IN_COOKIE(position) 1
#endif

#define UNITY_LIGHTING_COORDS(first, second) float4 _LightCoord : TEXCOORD##first; float4 _ShadowCoord : TEXCOORD##second;
#define UNITY_TRANSFER_LIGHTING(output, uv) output._LightCoord = v.vertex; output._ShadowCoord = mul(unity_ObjectToWorld, v.vertex) + 0 * (uv).xyxy;
#if defined(SHADOWS_SCREEN) || defined(SHADOWS_DEPTH)
#define UNITY_SHADOW_ATTENUATION(input, position) StandInPattern(input._ShadowCoord.xyz, 5).x
#else
#define UNITY_SHADOW_ATTENUATION(input, position) 1
#endif
#define UNITY_LIGHT_ATTENUATION(name, input, position) \
    float3 lightCoord = position; \
    float shadow = UNITY_SHADOW_ATTENUATION(input, position); \
    float name = shadow * STAND_IN_COOKIE(position) * StandInFalloff(_WorldSpaceLightPos0, standInRange, lightCoord);

#include "syntax/unity_words.h"

static const char PROPERTIES[] =
    "_APV* _AdditionalLights* _AdditionalShadow* _AlbedoCompareColor _AlbedoHueTolerance "
    "_AlbedoMaxLuminance _AlbedoMinLuminance _AlbedoSaturationTolerance _AlphaToMaskAvailable "
    "_AmbientOcclusionParam _AmbientProbeData _AntiLeakData _CameraDepthTexture "
    "_CameraOpaqueTexture _CascadeShadow* _CheckAlbedo _CheckPureMetal _CosTime _DBuffer* _DOTS* "
    "_Debug* _DrawObjectPassData _EnableProbeVolumes _FPParams* _FrustumPlanes _GlobalMipBias "
    "_GlossyEnvironment* _InvCameraViewProj _InvProj* _InvView* _LastTimeParameters _LightColor0 "
    "_LightCoord _LightDirection _LightPosition _LightPositionRange _LightProjectionParams "
    "_LightShadowData _LightSplits* _LightTexture0 _LightTextureB0 _MainLight* _Metadata _MipInfo "
    "_NonJittered* _PrevViewProj* _ProbeOcclusion _ProbeVolume* _ProjMatrix _ProjectionParams "
    "_RTHandleScale _RenderingLayer* _ScaleBias _ScaleBiasRt _ScaledScreenParams "
    "_ScreenCoordScaleBias _ScreenParams _ScreenSize _ScreenSizeOverride "
    "_ScreenSpaceOcclusionTexture _ScreenSpaceShadowmapTexture _SelectionID _ShadowBias "
    "_ShadowCoord* _ShadowMapTexture* _ShadowOffsets _SinTime _SkyOcclusion* "
    "_SkyPrecomputedDirections _SkyShading* _StreamInfo _SubtractiveShadowColor _TexelSize _Time "
    "_TimeParameters _UV_* _Unity* _ViewMatrix _ViewProjMatrix* _WorldPosViewZ "
    "_WorldSpaceCameraPos _WorldSpaceLightPos0 _XRViewCount _ZBufferParams";

static const char KEYWORD_FAMILIES[] =
    "ADDITIONAL_LIGHT* AMBIENT_OCCLUSION_* AMBIENT_PROBE_* AP0_* AP1_* API_* APV* BLENDINDICES* "
    "BLENDWEIGHT* BUILTIN_* CALCULATE_* CALL_MERGE* CBUFFER_* CINEMA_* CLEAR_* CLUSTER_* COMPARE_* "
    "COMPUTE_* CUBEMAPFACE_* CUBEMAP_FACE_* D60_* DEBUG* DECALS_* DECAL_* DECL* DECODE_* DEFAULT_* "
    "DEFINE_* DIRLIGHTMAP_* DOTS_* DXC_* DYNAMICLIGHTMAP_* EDITORVIZ_* EDITOR_* ENCODE_* ERROR_* "
    "EVALUATE_* FETCH_* FLT_* FOG_* FORCE_* FORWARD_PLUS* FOVEATED_* FRAMEBUFFER_* FRONT_FACE_* "
    "GATHER_* GENERATE_* GEN_* GET_* GLES* GLOBAL_* GOLDEN_* HALF_* HAMMERSLEY_* HANDLE_* "
    "HDRDEBUG* HDR_LIGHT_* HLSL* HYBRID_* INCLUDE_* INTRINSIC_* INV_* L1_* L2_* LANE_* LIGHTING_* "
    "LIGHTMAP_* LIGHTPROBE_* LIGHTS_* LIGHT_* LIN_2_* LKG_* LMS_* LOAD_* LOD_FADE_* MAIN_LIGHT_* "
    "MAX_* MERGE_* METERS_* MODIFY_* N_KNOTS_* ODT_* OUTPUT_* PACK_* PBR_VALIDATION_* "
    "PIXELVALIDATION* PI_* PLATFORM_* POINT_* PROBE_* READ_* REAL_* RENDERING_* RENDERPASS_* "
    "REQUIRES_* RRT_* RW_* SAMPLER* SAMPLE_* SCREENSPACE_* SETUP_* SHADER* SHADOW2D_* SHADOWCUBE_* "
    "SHADOWMAP* SHADOWMASK_* SHADOWS_* SHADOW_* SKIP_* SLICE_* SLZ_* SOFT_* STEREO_* SUPPORTS_* "
    "SV_* SG_* TEMPLATE_* TEXCOORD* TEXTURE2D* TEXTURE3D* TEXTURECUBE* TONEMAPPING_* TRANSFER_* "
    "TRANSFORM_* TRANSPARENCY_OVERDRAW_* TYPED_* UNITY_* UNIVERSAL_* URP_* USE_* USING_* V2F_* "
    "VCOLOR* VERSION_* VERTEXLIGHT_* VT_* XYZ* YCOCG_* ZERO_* _ADDITIONAL_* _ALPHA* _CASTING_* "
    "_CLEARCOAT* _CLUSTER* _DBUFFER* _FORWARD_* _FOVEATED_* _GBUFFER_* _L2_* _LIGHT_* _MAIN_* "
    "_MIXED_* _RECEIVE_* _REFLECTION_* _SCREEN_* _SHADOWS_* _SPECULAR* _SURFACE_* _USE_* _WEBGL1_*";

static const char KEYWORDS[] =
    "ACES API ASSIGN_SAMPLER BACK BEYOND_SHADOW_FAR BRDF BSDF BUMP_SCALE_NOT_SUPPORTED CBSDF "
    "CENTIMETERS_PER_METER COLOR COLOR0 COLOR1 COLOR2 COLOR3 COLOR4 COLOR5 COLOR6 COLOR7 D3D11 "
    "DEPTH DIM_SURROUND_GAMMA DIRECTIONAL DIRECTIONAL_COOKIE DISPGAMMA DOTS D_GGX "
    "EMISSIVE_RGBM_SCALE EPSILON FACE FIRST_BIT_LOW FOG FOGC FOUR_PI FRONT GLCORE HAS_HALF "
    "HAVE_VFX_MODIFICATION INSTANCING_ON INT_MAX IS_FRONT_VFACE LOG2_E LOOKING_GLASS_SETTINGS "
    "LUT_RANGE MILLIMETERS_PER_METER MIP_COUNT_SUPPORTED NAME NEW_WHT NORMAL "
    "NORMALMAP_HIGHEST_VARIANCE NOT OPD OPENGL4_1_SM5 OPTIMISATION OUT OUT_OCCLUSION POINT "
    "POSITION PREFER_HALF PROCEDURAL_INSTANCING_ON PSSL PUNCTUAL_LIGHT_THRESHOLD ROLL_WIDTH RRT "
    "SAT SCALE SCALED_NORMAL SPOT TANGENT TANGENT_SPACE_ROTATION TERRAIN_STREAM_INFO "
    "TESSELLATION_ON TEX TINY TWO_PI UINT_MAX UNDO_TRANSFORM_TEX VAL VFACE VPOS WPOS "
    "_CONSERVATIVE_DEPTH_OFFSET _ENVIRONMENTREFLECTIONS_OFF _FOG_FRAGMENT _GLOSSYREFLECTIONS_OFF";

bool unity_owns_property(Text name) {
    return text_in_words(name, PROPERTIES) || text_ends_with(name, "_ST") ||
           text_ends_with(name, "_TexelSize");
}

bool unity_owns_keyword(Text name) {
    // The headers use the likes of N, F0 and R12 as variables.
    bool is_symbol = name.size <= 2 || is_digit(name.data[1]);
    return is_symbol || text_in_words(name, KEYWORDS) || text_in_words(name, KEYWORD_FAMILIES) ||
           text_ends_with(name, "_INCLUDED") || text_ends_with(name, "_SEMANTIC") ||
           text_ends_with(name, "_DECLARED");
}

bool unity_may_own_local(Text name) {
    for (size_t i = 0; i < name.size; i++)
        if (is_upper(name.data[i]))
            return true;
    return text_in_words(name, "real real2* real3* real4* fixed* glstate_* unity_* sg_*");
}

const char *unity_defuse(Arena *arena, const char *text) {
    static const char *const markers[][2] = {
        {"ENDCG", "EndCg"},          {"ENDHLSL", "EndHlsl"},     {"ENDGLSL", "EndGlsl"},
        {"CGPROGRAM", "CgProgram"},  {"CGINCLUDE", "CgInclude"}, {"LSLPROGRAM", "lslProgram"},
        {"LSLINCLUDE", "lslInclude"}};
    for (size_t i = 0; i < COUNT_OF(markers); i++)
        if (strstr(text, markers[i][0]))
            text = string_replace(arena, text_of(text), markers[i][0], markers[i][1]);
    return text;
}

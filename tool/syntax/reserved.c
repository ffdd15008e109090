#include "syntax/reserved.h"

static const char GLSL_KEYWORDS[] =
    "active asm atomic_uint attribute bool break buffer case cast centroid class coherent common "
    "const continue default discard do double else enum extern external false filter fixed flat "
    "float for goto half highp if in inline inout input int interface invariant layout long lowp "
    "main mediump namespace noinline noperspective out output partition patch precise precision "
    "public readonly resource restrict return sample sampler samplerShadow shared short sizeof "
    "smooth static struct subroutine superp switch template this true typedef uint uniform union "
    "unsigned using varying void volatile while writeonly defined VULKAN gl_* GL_* subpassInput* "
    "isubpassInput* usubpassInput*";

static const char GLSL_FUNCTIONS[] =
    "abs acos acosh all any asin asinh atan atanh barrier bitCount bitfieldExtract bitfieldInsert "
    "bitfieldReverse ceil clamp cos cosh cross dFdx dFdxCoarse dFdxFine dFdy dFdyCoarse dFdyFine "
    "degrees determinant distance dot equal exp exp2 faceforward findLSB findMSB floatBitsToInt "
    "floatBitsToUint floor fma fract frexp fwidth greaterThan greaterThanEqual intBitsToFloat "
    "inverse inversesqrt isinf isnan ldexp length lessThan lessThanEqual log log2 matrixCompMult "
    "max min mix mod modf noise1 noise2 noise3 noise4 normalize not notEqual outerProduct pow "
    "radians reflect refract round roundEven sign sin sinh smoothstep sqrt step tan tanh "
    "texelFetch texture textureGather textureGrad textureLod textureOffset textureProj textureSize "
    "transpose trunc uintBitsToFloat";

static const char HLSL_WORDS[] =
    "AppendStructuredBuffer BlendState Buffer ByteAddressBuffer CompileShader ComputeShader "
    "ConstantBuffer DepthStencilState DomainShader GeometryShader HullShader InputPatch LineStream "
    "NULL OutputPatch PixelShader PointStream RasterizerState RWBuffer RWTexture* SamplerState "
    "SamplerComparisonState StructuredBuffer Texture Texture1D* Texture2D* Texture3D* TextureCube* "
    "TriangleStream VertexShader SPIRV_Cross_* asfloat asint asuint atan2 auto catch cbuffer "
    "centroid char clip column_major compile compile_fragment const_cast countbits ddx ddx_coarse "
    "ddx_fine ddy ddy_coarse ddy_fine decl delete dynamic_cast explicit export f16tof32 f32tof16 "
    "firstbithigh firstbitlow fmod frac frag_main friend fxgroup globallycoherent groupshared lerp "
    "line lineadj linear mad matrix mul mutable new nointerpolation operator packoffset pass "
    "pixelfragment pixelshader point private protected rcp register reinterpret_cast reversebits "
    "row_major rsqrt sampler_state saturate signed snorm stage_input stage_output stateblock "
    "stateblock_state static_cast string tbuffer technique technique10 technique11 throw triangle "
    "triangleadj try typename unorm vector vert_main vertexfragment vertexshader virtual";

static const char METAL_WORDS[] =
    "alignas alignof and and_eq array as_type assert atan2 auto bias bitand bitor catch char "
    "char16_t char32_t compl compute concept const_cast consteval constexpr constinit constant "
    "decltype delete device dfdx dfdy discard_fragment dynamic_cast explicit export fast fmod "
    "fragment friend gradient2d kernel level metal mutable new noexcept nullptr operator or or_eq "
    "popcount powr private protected ptrdiff_t register reinterpret_cast requires rint rsqrt "
    "saturate select signed size_t static_assert static_cast thread thread_local threadgroup throw "
    "try typeid typename typeof vec vertex virtual wchar_t xor xor_eq not_eq errno linux unix "
    "offsetof _Bool NULL INFINITY NAN MAXFLOAT M_PI* M_E M_E_F M_SQRT* FLT_* HALF_* INT_M* "
    "packed_float* packed_half* packed_int* packed_uint* texture1d* texture2d* texture3d* "
    "texturecube* depth2d* int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t";

static const char HLSL_RARE_WORDS[] = "ConsumeStructuredBuffer D3D10_COMPILER D3DX D3DX_VERSION "
                                      "DIRECT3D DepthStencilView HLSL_VERSION "
                                      "RWByteAddressBuffer RWStructuredBuffer RasterizerOrdered* "
                                      "RayDesc RayQuery RenderTargetView String "
                                      "asm_fragment comp_main samplerCUBE textureCUBE";

static const char METAL_RARE_WORDS[] = "CHAR_BIT CHAR_MAX CHAR_MIN DBL_* FP_ILOGB* HUGE_VAL* "
                                       "LONG_MAX LONG_MIN MAXHALF METAL_* M_1_PI* M_2_PI* "
                                       "M_2_SQRTPI* M_E_H M_LN10* M_LN2* M_LOG10E* M_LOG2E* "
                                       "SCHAR_M* SHRT_M* UCHAR_MAX UINT_MAX ULONG_MAX USHRT_MAX "
                                       "char8_t co_await co_return co_yield gradient3d "
                                       "gradientcube min_lod_clamp object_data quad_broadcast "
                                       "ray_data threadgroup_imageblock";

static const char HLSL_LIBRARY[] =
    "AllMemoryBarrier* CheckAccessFullyMapped D3DCOLORtoUBYTE4 DeviceMemoryBarrier* "
    "EvaluateAttribute* "
    "GetRenderTargetSample* GroupMemoryBarrier* Interlocked* abort and asdouble dst errorf "
    "isfinite lit log10 "
    "msad4 noise or printf select sincos tex1D* tex2D* tex3D* texCUBE*";

static const char METAL_LIBRARY[] =
    "absdiff access addsat address array_ref atomic atomic_* bfloat* border_color clz compare_func "
    "component "
    "conditional copysign coord cospi ctz declval depthcube* distance_squared divide enable_if "
    "exp10 extract_bits "
    "fabs fdim fmax fmax3 fmedian3 fmin fmin3 get_num_samples get_sample_position hadd ilogb "
    "imageblock "
    "insert_bits interpolant interpolation is_* isfinite isnormal isordered isunordered "
    "length_squared log10 "
    "mad24 madhi madsat mag_filter make_signed make_unsigned matrix max3 max_anisotropy median3 "
    "mem_flags "
    "memory_order* mesh min3 min_filter mip_filter mul24 mulhi nextafter nullptr_t numeric_limits "
    "pack_float_to_* pack_half_to_* packed_* patch_control_point quad_* r16snorm r16unorm r8snorm "
    "r8unorm "
    "raytracing remove_* reverse_bits rg11b10f rg16snorm rg16unorm rg8snorm rg8unorm rgb10a2 "
    "rgb9e5 rgba16snorm "
    "rgba16unorm rgba8snorm rgba8unorm rhadd rotate signbit simd simd_* simdgroup_* sincos sinpi "
    "spv* srgba8unorm "
    "subsat tanpi texture_buffer thread_scope threadgroup_barrier topology unpack_snorm* "
    "unpack_unorm* "
    "visible_function_table";

// Whether the word is one of `stems` followed by nothing, by N, or by NxM.
static bool is_sized_type(Text word, const char *stems) {
    if (word.size > 3 && word.data[word.size - 2] == 'x' && is_digit(word.data[word.size - 1]))
        word.size -= 2;
    if (word.size > 1 && word.data[word.size - 1] >= '1' && word.data[word.size - 1] <= '4')
        word.size--;
    return text_in_words(word, stems);
}

static bool is_glsl_opaque_type(Text word) {
    const char *families =
        "sampler1D* sampler2D* sampler3D* samplerCube* samplerBuffer image1D* image2D* image3D "
        "imageCube* imageBuffer texture1D* texture2D* texture3D* textureCube* textureBuffer";
    bool has_prefix = word.size > 1 && (word.data[0] == 'i' || word.data[0] == 'u');
    return text_in_words(word, families) ||
           (has_prefix && text_in_words(text_slice(word, 1, word.size), families));
}

bool reserved_in_glsl(Text word) {
    bool is_sized = word.size && is_digit(word.data[word.size - 1]);
    return text_in_words(word, GLSL_KEYWORDS) || text_in_words(word, GLSL_FUNCTIONS) ||
           is_glsl_opaque_type(word) || text_contains(word, "__") ||
           (is_sized && is_sized_type(word, "vec ivec uvec bvec dvec hvec fvec mat dmat"));
}

bool reserved_in_hlsl(Text word) {
    return text_in_words(word, HLSL_WORDS) ||
           is_sized_type(word, "bool int uint dword half float double min10float min16float "
                               "min12int min16int min16uint");
}

bool reserved_in_metal(Text word) {
    return text_in_words(word, METAL_WORDS) ||
           is_sized_type(word, "bool char uchar short ushort int uint long ulong half float");
}

bool taken_in_hlsl(Text word) {
    char lower[sizeof "technique"] = {0}; // FXC knows these four in any case
    for (size_t i = 0; word.size < sizeof lower && i < word.size; i++)
        lower[i] = to_lower(word.data[i]);
    return text_in_words(word, HLSL_RARE_WORDS) ||
           (lower[0] && text_in_words(text_of(lower), "asm decl pass technique"));
}

bool taken_in_metal(Text word) {
    return text_in_words(word, METAL_RARE_WORDS);
}

bool in_hlsl_library(Text word) {
    return text_in_words(word, HLSL_LIBRARY) || text_starts_with(word, "spv");
}

bool in_metal_library(Text word) {
    return text_in_words(word, METAL_LIBRARY);
}

const char *reserved_where(Text word) {
    if (reserved_in_glsl(word))
        return "GLSL";
    if (reserved_in_hlsl(word))
        return "HLSL";
    return reserved_in_metal(word) ? "Metal and C++" : NULL;
}

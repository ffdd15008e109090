"""Small valid shaders, one for each built-in, qualifier and shape of code that some target has trouble with.

The code in question is always on line PROBE_LINE, which is where a diagnostic has to point.
"""
import dataclasses
import re

PROBE_LINE = 3
VALUES = ("uniform vec4 v, w; uniform ivec4 i, j; uniform uvec4 u; uniform float f; uniform int k; uniform mat4 m; "
          "uniform mat2x3 m23; uniform vec2 pair[2]; uniform bool flag;")
SAMPLERS = {"s1": "sampler1D", "s2": "sampler2D", "s3": "sampler3D", "sc": "samplerCube", "sa": "sampler2DArray",
            "sca": "samplerCubeArray", "sm": "sampler2DMS", "sma": "sampler2DMSArray", "sb": "samplerBuffer",
            "si": "isampler2D", "d1": "sampler1DShadow", "d2": "sampler2DShadow", "dc": "samplerCubeShadow",
            "da": "sampler2DArrayShadow", "s1a": "sampler1DArray"}

# Each is made a vec4 and written to the output.
EXPRESSIONS = """
radians(v) + degrees(w) + sin(v) + cos(v) + tan(v) + asin(v) + acos(v) + atan(v) + atan(v, w)
sinh(v) + cosh(v) + tanh(v)
asinh(v) + acosh(v) + atanh(v)
pow(v, w) + exp(v) + log(v) + exp2(v) + log2(v) + sqrt(v) + inversesqrt(v)
abs(v) + sign(v) + floor(v) + trunc(v) + round(v) + roundEven(v) + ceil(v) + fract(v) + mod(v, w) + mod(v, f)
abs(i) + sign(i) + min(i, j) + max(i, k) + clamp(i, 0, k) + sign(k)
i / j + i % j + k / 3 + k % 2
(u >> i) + (u << k) + uvec4(i >> u)
mix(v, w, f) + mix(v, w, lessThan(v, w)) + step(f, v) + smoothstep(0.0, f, v) + fma(v, w, v)
mix(i, j, equal(i, j))
bvec4(isnan(v).x, isinf(v).y, isnan(f), isinf(f / v.x))
intBitsToFloat(i) + uintBitsToFloat(u) + floatBitsToInt(v) + floatBitsToUint(w)
ldexp(v, i)
unpackUnorm4x8(packUnorm4x8(v)) + unpackSnorm4x8(packSnorm4x8(v))
unpackUnorm2x16(packUnorm2x16(v.xy)), unpackSnorm2x16(packSnorm2x16(v.xy))
unpackHalf2x16(packHalf2x16(v.xy)), 0, 0
length(f) + distance(f, v.x) + normalize(f) + reflect(f, v.x) + refract(f, v.x, v.y) + faceforward(f, v.x, v.y) + dot(f, f)
normalize(v) + reflect(v, w) + refract(v, w, f) + faceforward(v, w, v) + distance(v, w)
matrixCompMult(m, m) * v + outerProduct(v, w) * v + transpose(m) * v + inverse(m) * v + determinant(m)
(m23 * v.xy + transpose(m23)[1].x), (v.xyz * m23).x
(-m + m / f - m * f + f * m + m / m + (m + f))[k]
mat4(mat2(m))[1] + mat4(m23)[k]
m == transpose(m), v != w, any(not(bvec4(i))), all(equal(bvec2(v), bvec2(u)))
flag ^^ (f > 0.0), flag == (k > 0), uint(flag), !flag
(flag ? m : transpose(m))[0]
bitfieldExtract(i, k, 3) + bitfieldInsert(i, j, k, 2) + bitfieldReverse(i) + bitCount(i) + findLSB(i) + findMSB(i)
bitfieldExtract(u, k, 3) + bitfieldInsert(u, u, k, 2) + bitfieldReverse(u) + bitCount(u) + findLSB(u) + findMSB(u)
dFdx(v) + dFdy(v) + fwidth(v) + dFdxFine(v) + dFdyCoarse(v) + fwidthFine(v)
v / 0.0
1.0 / 0.0, -2147483647 - 1 + k, 4294967295u + u.x, 1e38 * f
v[k], m[k][k], pair[k][k], vec4(1, 2, 3, 4)[k]
float(double(f) * 0.1234567890123lf)
float(sqrt(double(f)))
float(floor(double(f)))
float(dot(dvec4(v), dvec4(w)))
dmat4(m) * dvec4(v)
mod(dvec4(v), 3.0lf)
min(abs(dvec4(v)), 2.5lf) + fma(dvec4(v), dvec4(w), dvec4(v))
unpackDouble2x32(double(f)), 0, 0
texture(s1, f) + texture(s2, v.xy) + texture(s3, v.xyz) + texture(sc, v.xyz) + texture(sa, v.xyz) + texture(s1a, v.xy)
texture(sca, v)
texture(s2, pair[k], f) + textureLod(s2, pair[0], f) + textureGrad(s2, pair[0], pair[1], pair[k])
textureLod(s1, f, v.x)
textureOffset(s1, f, 1)
textureGrad(sc, v.xyz, w.xyz, w.wzy) + textureGrad(s3, v.xyz, w.xyz, w.wzy) + textureGrad(sa, v.xyz, w.xy, w.zw)
textureProj(s2, v) + textureProj(s2, v.xyz + w.xyz) + textureProjLod(s3, v, f) + textureProjOffset(s2, v, ivec2(1))
textureOffset(s2, v.xy, ivec2(1, -1)) + textureLodOffset(s3, v.xyz, f, ivec3(1))
texelFetch(s1, k, 0) + texelFetch(s2, i.xy, k) + texelFetch(s3, i.xyz, k) + texelFetch(sa, i.xyz, k) + texelFetch(si, i.xy, 0)
texelFetchOffset(s2, i.xy, k, ivec2(1))
texelFetch(sm, i.xy, k) + textureSize(sm).x + textureSamples(sm)
texelFetch(sma, i.xyz, k)
texelFetch(sb, k)
textureSize(sb)
textureSize(s2, k), textureSize(sa, 0).z + textureSize(sc, 0).x + textureSize(s3, 1).z, textureQueryLevels(s2)
textureSize(d2, 0), textureSize(si, 0)
textureQueryLod(s2, v.xy), 0, 0
texture(si, v.xy)
textureGather(s2, v.xy, 1) + textureGather(sc, v.xyz) + textureGatherOffset(sa, v.xyz, ivec2(1), 2)
textureGatherOffset(s2, v.xy, i.xy)
textureGatherOffsets(s2, v.xy, ivec2[](ivec2(0), ivec2(1), ivec2(2), ivec2(3)))
textureGather(d2, v.xy, f)
texture(d2, v.xyz) + texture(dc, v) + texture(da, v) + textureProj(d2, v) + textureOffset(d2, v.xyz, ivec2(1))
texture(d1, v.xyz)
textureLod(d2, v.xyz, 0.0) + textureGrad(d2, v.xyz, vec2(0), vec2(0))
textureLod(d2, v.xyz, 1.0)
textureGrad(d2, v.xyz, w.xy, w.zw)
texture(d2, v.xyz, f)
gl_FragCoord + float(gl_FrontFacing)
gl_PointCoord, 0, 0
gl_SampleID
gl_SamplePosition, 0, 0
gl_SampleMaskIn[0]
gl_NumSamples
gl_PrimitiveID
gl_Layer
gl_ViewportIndex
gl_HelperInvocation
gl_DepthRange.near
gl_MaxDrawBuffers
noise1(f)
"""

# "declarations | statements of main"
FRAGMENTS = """
struct S { bvec2 b; bool l[2]; }; S g(S s) { return s; } \
| S s = S(bvec2(v), bool[2](flag, true)); o.xy = vec2(g(s).b); o.z = float(g(s).l[1]);
struct S { bvec3 b[2]; }; const S c[2] = S[2](S(bvec3[2](bvec3(1), bvec3(0))), S(bvec3[2](bvec3(0), bvec3(1)))); \
| o.xyz = vec3(c[k].b[k]);
struct S { bool l[2]; bvec2 b; }; | S s, t; if (flag) s.l = bool[2](f > 0.0, flag); bool c[2] = s.l; t.b.x = c[k]; o = vec4(s == t);
| uvec4 carry; o = vec4(uaddCarry(u, u, carry) + carry);
| uvec4 borrow; o = vec4(usubBorrow(u, u.yzwx, borrow) + borrow);
| uvec4 high, low; umulExtended(u, u, high, low); o = vec4(high + low);
| ivec4 high, low; imulExtended(i, j, high, low); o = vec4(high + low);
| vec4 whole; o = modf(v, whole) + whole;
| ivec4 power; o = frexp(v, power) + power;
| o = v; o[k] = f;
| mat3 a = mat3(m); a[k] = v.xyz; a[i.x][i.y] = f; a[1][k] += 1.0; o = a[0].xyzz + a[1].xyzz + a[2].xyzz;
| o = v; for (int n = 0; n < k; n++) o[n] *= f;
struct S { float a[40]; vec2 b; }; | S s; for (int n = 0; n < 40; n++) s.a[n] = f * n; s.a[k] = 2.0; o = vec4(s.a[i.x]);
struct S { float a[4]; }; S s[2]; | s[i.y].a[k] = f; o = vec4(s[1].a[i.x]);
struct S { vec3 a; }; | S s[3]; s[k].a[i.x] = f; o = s[i.y].a.xyzz;
void set(out float x) { x = f; } | o = v; set(o[k]);
void maybe(out vec4 x) { if (flag) x = v; } | maybe(o);
float some() { if (flag) return f; } | o = vec4(some());
float pick() { if (flag) return f; if (k > 0) return v.x; return w.x; } | o = vec4(pick());
float find() { for (int n = 0; n < k; n++) if (v[n] > f) return v[n]; return 0.0; } | o = vec4(find());
| vec3 a; a.x = f; o = a.xyzz;
| float a[3]; a[0] = f; o = vec4(a[k]);
float[2] both() { return float[](f, v.x); } | float a[2] = both(), b[2] = a; o = vec4(b[k], a == b, both()[1], a.length());
struct S { float a; vec2 b[2]; }; | S s = S(f, pair), t = flag ? s : S(1.0, pair); o = vec4(t.b[k], s == t, t.a);
float sum(vec2 a[2]) { return a[0].x + a[k].y; } | o = vec4(sum(pair));
const float table[2][2] = {{1.0, 2.0}, {3.0, 4.0}}; | o = vec4(table[k][i.x]);
| o = v; switch (k) { case 0: o.x = f; case 1: o.y = f; break; default: o.z = f; case 5: o.w = f; }
| o = v; for (int n = 0; n < k; n++) { switch (i[n]) { case 0: continue; case 1: o += w; break; } o *= f; }
| o = v; switch (k) { default: o += w; }
| o = v; switch (u.x) { case 1u: return; case 2u: discard; }
| o = v; for (int n = 0; n < 1; n++) o += w;
| o = v; while (true) { o += w; if (o.x > f) break; }
| o = v; do { o += w; if (flag) continue; o.x++; } while (o.x < f);
| o = v; for (int n = 0; n < 2; n++) o += w; for (int n = 0; n < k; n++) o *= w;
| o = v; while (o.x < f) o += texture(s2, o.xy);
| o = v; while (o.x < gl_FragCoord.x) o += dFdx(o);
| o = v; for (int n = 0; n < 8; n++) { o += texture(s2, o.xy); if (o.x > f) break; }
| o = v; for (int n = 0; n < 2000; n++) o += texture(s2, o.xy);
| o = v; for (int n = 0; n < k; n++) for (int c = 0; c < 3; c++) o += texture(s2, o.xy + gl_FragCoord.xy);
| o = v; for (int n = 0; n < k; n++) { o += texture(s2, o.xy); if (o.x > gl_FragCoord.x) discard; }
vec4 read(vec2 at) { return texture(s2, at); } | o = v; for (float t = 0.0; t < gl_FragCoord.x; t++) o += read(o.xy);
| o = v; if (gl_FragCoord.x > f) { for (int n = 0; n < k; n++) o += texture(s2, o.xy + gl_FragCoord.xy); }
| o = v; if (gl_FragCoord.x > f) return; o = texture(s2, gl_FragCoord.xy * f);
| o = v; for (int n = 0; n < 3; n++) o += textureOffset(s2, v.xy, ivec2(1)) * n;
uniform sampler2D maps[3]; | o = texture(maps[k], v.xy) + textureSize(maps[k], 0).x;
uniform sampler2D maps[3]; | o = v; for (int n = 0; n < 3; n++) o += texture(maps[n], v.xy);
uniform sampler2D maps[3]; | o = v; for (int n = 0; n < k; n++) o += texelFetch(maps[n], i.xy, 0);
uniform sampler2D maps[3]; vec4 read(sampler2D map) { return texture(map, v.xy); } | o = read(maps[k]);
uniform sampler2D maps[3]; vec4 read(int n) { return texture(maps[n], v.xy); } | o = read(0) + read(2);
uniform sampler2D maps[2]; vec4 read(sampler2D all[2]) { return texture(all[k], v.xy); } | o = read(maps);
uniform sampler2D maps[2][2]; | o = texture(maps[1][0], v.xy);
uniform sampler2D maps[17]; | o = texture(maps[16], v.xy);
uniform sampler2DRect rectangle; | o = texture(rectangle, v.xy);
uniform B { vec4 a; } blocks[2]; | o = blocks[k].a;
buffer B { vec4 a; } blocks[2]; | o = blocks[k].a;
buffer B { vec4 a; mat3 b; float c[]; }; | o = a + b[k].xyzz + c.length(); a[k] = f; b[1] = v.xyz;
struct S { vec3 a; float b[2]; mat2 c; }; buffer B { S all[]; }; | S s = all[k]; all[0] = s; o = s.a.xyzz;
layout(row_major) uniform B { mat3x4 a; mat2 b[2]; }; | o = a * v.xyz + b[k][1].xyxy + a[k];
layout(std140) uniform B { vec3 a; float b; float c[2]; ivec2 d[2]; }; | o = texture(s3, a, c[k]) * b + texelFetch(s2, d[k], 0);
struct S { bool a; bvec2 b; }; uniform S s; | S t = s; o = vec4(t.a, t.b, 0);
layout(binding = 0) uniform atomic_uint counter; | o = vec4(atomicCounterIncrement(counter));
layout(rgba8) uniform image2D image; | o = imageLoad(image, i.xy) + imageSize(image).x; imageStore(image, j.xy, v);
layout(r32ui) uniform uimage2D image; | o = vec4(imageAtomicAdd(image, i.xy, 1u));
layout(rgba8) uniform imageCube image; | o = imageLoad(image, i.xyz);
layout(rgba8) uniform image2D images[2]; | imageStore(images[k], i.xy, v); o = v;
layout(rgba8) uniform image2DMS image; | o = imageLoad(image, i.xy, k);
buffer B { int a; uint b; }; | o = vec4(atomicMin(a, k), atomicCompSwap(b, 1u, u.x), atomicExchange(a, 2), atomicXor(b, 1u));
in vec4 a; | o = interpolateAtCentroid(a);
in vec4 a; | o = interpolateAtSample(a, k);
in vec4 a; | o = interpolateAtOffset(a, v.xy);
flat in ivec2 a; noperspective in vec2 b; centroid in float c; sample in float d; | o = vec4(a + b, c, d);
in mat3 a; in vec2 b[3]; | o = a[k].xyzz + b[k].xyxy;
struct S { vec2 a; float b; }; in S s; | o = vec4(s.a, s.b, 0);
in B { vec2 a; flat int b; float c[2]; } b; | o = vec4(b.a, b.b, b.c[k]);
layout(location = 0) in vec2 a; layout(location = 0, component = 2) in vec2 b; | o = vec4(a, b);
flat in double a; | o = vec4(a);
in float gl_ClipDistance[2]; | o = vec4(gl_ClipDistance[1]);
in float gl_CullDistance[1]; | o = vec4(gl_CullDistance[0]);
layout(location = 1) out ivec2 a; layout(location = 2) out float b[2]; | o = v; a = i.xy; b[0] = f; b[1] = v.x;
layout(location = 1) out vec4 a[2]; | o = v; a[k] = w;
layout(location = 0, index = 1) out vec4 a; | o = v; a = w;
layout(depth_greater) out float gl_FragDepth; | o = v; gl_FragDepth = f;
layout(early_fragment_tests) in; | o = v;
layout(pixel_center_integer, origin_upper_left) in vec4 gl_FragCoord; | o = gl_FragCoord;
| o = v; gl_SampleMask[0] = k;
| precise vec4 a = v * w + v - w; o = a;
| precise vec4 a = m * v; o = a;
| o = v; discard;
void quit() { discard; } | o = v; if (flag) quit();
"""

VERTICES = """
| gl_Position = vec4(gl_VertexID, gl_InstanceID, 0, 1);
| gl_Position = vec4(gl_BaseVertex, gl_BaseInstance, 0, 1);
| gl_Position = vec4(gl_DrawID);
| gl_Position = v; gl_PointSize = f;
| gl_Position = v; gl_ClipDistance[1] = f;
out float gl_ClipDistance[2]; | gl_Position = v; for (int n = 0; n < 2; n++) gl_ClipDistance[n] = v[n];
| gl_Position = v; gl_CullDistance[0] = f;
in mat4 a; in vec2 b[2]; in uvec2 c; | gl_Position = a * b[k].xyxy + c.xyxy;
in mat2 a[2]; | gl_Position = a[1][0].xyxy;
in dvec2 a; | gl_Position = vec4(a, a);
out mat3 a; out vec2 b[2]; out B { float c; } d; | gl_Position = v; a = mat3(m); b = pair; d.c = f;
invariant gl_Position; invariant out vec4 a; | gl_Position = a = m * v;
layout(xfb_buffer = 0, xfb_offset = 0) out vec4 a; | gl_Position = a = v;
out vec4 a; | a = v;
buffer B { vec4 a; }; | gl_Position = a = v;
| gl_Position = texture(s2, v.xy) + texture(d2, v.xyz) + textureProj(s2, v);
| gl_Position = v; gl_Position[k] = f;
"""

KERNELS = """
| o = vec4(gl_GlobalInvocationID + gl_LocalInvocationID + gl_WorkGroupID + gl_WorkGroupSize, gl_LocalInvocationIndex);
| o = vec4(gl_NumWorkGroups, 0);
shared uint a; | a = 0u; barrier(); atomicAdd(a, 1u); barrier(); o = vec4(a);
shared int a[4]; | a[gl_LocalInvocationIndex] = k; barrier(); o = vec4(atomicCompSwap(a[k], 1, 2));
shared vec4 a[4]; | a[gl_LocalInvocationIndex] = v; barrier(); a[gl_LocalInvocationIndex][k] = f; barrier(); o = a[0];
shared uint a; | a = gl_LocalInvocationIndex; barrier(); o = vec4(a);
shared vec4 a[4096]; | a[gl_LocalInvocationIndex] = v; barrier(); o = a[k];
| memoryBarrier(); memoryBarrierShared(); memoryBarrierBuffer(); groupMemoryBarrier(); memoryBarrierImage(); o = v;
| if (gl_GlobalInvocationID.x > u.x) return; barrier(); o = v;
| if (gl_LocalInvocationIndex > 1u) barrier(); o = v;
| all[0] = vec4(gl_LocalInvocationIndex);
shared uint a[4]; | if (gl_LocalInvocationIndex > u.x) return; a[gl_LocalInvocationIndex] = 1u; barrier(); o = vec4(a[k]);
| if (gl_WorkGroupID.x > u.x) return; barrier(); o = v;
| for (int n = 0; n < k; n++) { if (gl_LocalInvocationIndex == 0u) o += v; barrier(); }
| for (int n = 0; n < int(o.x); n++) barrier();
void wait() { barrier(); } | uint n = gl_LocalInvocationIndex; while (n < u.x) { wait(); n++; }
| o = texture(s2, v.xy) + texelFetch(s2, i.xy, 0);
"""

# "extension: declarations | statements", for Vulkan.
EXTENDED = """
KHR_shader_subgroup_basic: | o = vec4(subgroupElect());
KHR_shader_subgroup_vote: | o = vec4(subgroupAny(gl_FragCoord.x > 1.0));
KHR_shader_subgroup_arithmetic: | o = subgroupAdd(gl_FragCoord);
ARB_shader_group_vote: | o = vec4(anyInvocationARB(gl_FragCoord.x > 1.0));
ARB_shader_ballot: | o = readFirstInvocationARB(gl_FragCoord);
ARB_gpu_shader_int64: | o = vec4(float(int64_t(gl_FragCoord.x) << 40));
EXT_shader_explicit_arithmetic_types: | o = vec4(f16vec4(gl_FragCoord) * 2.0hf);
EXT_shader_explicit_arithmetic_types: | o = vec4(i16vec4(gl_FragCoord) * 2s);
EXT_shader_explicit_arithmetic_types: | o = vec4(i8vec4(gl_FragCoord));
EXT_multiview: | o = vec4(gl_ViewIndex);
EXT_device_group: | o = vec4(gl_DeviceIndex);
EXT_demote_to_helper_invocation: | demote; o = vec4(1);
EXT_terminate_invocation: | o = vec4(1); if (gl_FragCoord.x > 1.0) terminateInvocation;
ARB_shader_stencil_export: | o = vec4(1); gl_FragStencilRefARB = 1;
ARB_shader_clock: | o = vec4(clock2x32ARB().x);
ARB_fragment_shader_interlock: | beginInvocationInterlockARB(); o = vec4(1); endInvocationInterlockARB();
ARB_post_depth_coverage: layout(post_depth_coverage) in; | o = vec4(gl_SampleMaskIn[0]);
EXT_fragment_shader_barycentric: | o = gl_BaryCoordEXT.xyzz;
EXT_fragment_shading_rate: | o = vec4(gl_ShadingRateEXT);
EXT_nonuniform_qualifier: uniform sampler2D all[]; | o = texture(all[nonuniformEXT(int(gl_FragCoord.x))], vec2(0));
EXT_nonuniform_qualifier: uniform sampler2D all[2]; | o = texture(all[nonuniformEXT(int(gl_FragCoord.x))], vec2(0));
EXT_samplerless_texture_functions: uniform texture2D a; | o = texelFetch(a, ivec2(0), 0);
EXT_control_flow_attributes: uniform texture2D a[2]; uniform sampler b[2]; \
| int n = int(gl_FragCoord.x); o = texture(sampler2D(a[n], b[n]), vec2(0));
EXT_control_flow_attributes: | o = vec4(0); [[unroll]] for (int n = 0; n < int(gl_FragCoord.x); n++) o += 1.0;
EXT_control_flow_attributes: layout(input_attachment_index = 0) uniform subpassInput a; | o = subpassLoad(a);
EXT_control_flow_attributes: layout(constant_id = 1) const int n = 2; layout(constant_id = 2) const bool b = true; \
| float a[n]; a[0] = 1.0; o = vec4(a[0], b, n * 2, 0);
EXT_scalar_block_layout: layout(scalar) uniform B { vec3 a; vec3 b; float c[2]; }; | o = vec4(a + b, c[1]);
EXT_shader_atomic_float: buffer B { float a; }; | o = vec4(atomicAdd(a, 1.0));
EXT_buffer_reference: layout(buffer_reference) buffer R { vec4 a; }; uniform B { R r; }; | o = r.a;
AMD_shader_trinary_minmax: | o = vec4(mid3(gl_FragCoord.x, gl_FragCoord.y, 1.0));
EXT_debug_printf: | debugPrintfEXT("%f", gl_FragCoord.x); o = vec4(1);
"""


@dataclasses.dataclass
class Probe:
    stage: str
    code: str
    text: str


def _probe(stage, head, line):
    declarations, statements = line.split("|", 1)
    samplers = "".join(f" uniform {kind} {name};" for name, kind in SAMPLERS.items() if re.search(rf"\b{name}\b", line))
    return Probe(stage, line, f"#version 460\n{head}{samplers}\n{declarations}void main() {{{statements} }}\n")


def _extended(line):
    extension, rest = line.split(": ", 1)
    return _probe("frag", f"#extension GL_{extension} : require", "layout(set = 0, binding = 9) uniform Unused { int unused; }; "
                  "layout(location = 0) out vec4 o; " + re.sub(r"\b(uniform|buffer) (?!R )", _next_binding(), rest))


def _next_binding():
    numbers = iter(range(9))
    return lambda found: f"layout(binding = {next(numbers)}) {found[0]}"


def _lines(text):
    return text.strip().splitlines()


FRAGMENT_HEAD = VALUES + " layout(location = 0) out vec4 o;"
PROBES = {f"p{number}.{probe.stage}": probe for number, probe in enumerate([
    *(_probe("frag", FRAGMENT_HEAD, f"| o = vec4({line});") for line in _lines(EXPRESSIONS)),
    *(_probe("frag", FRAGMENT_HEAD, line) for line in _lines(FRAGMENTS)),
    *(_probe("vert", VALUES, line) for line in _lines(VERTICES)),
    *(_probe("comp", VALUES + " layout(local_size_x = 4) in; buffer Result { vec4 all[]; };",
             re.sub(r"\bo\b", "all[gl_GlobalInvocationID.x]", line)) for line in _lines(KERNELS)),
    *map(_extended, _lines(EXTENDED))])}


def write(work):
    for name, probe in PROBES.items():
        work.write(f"probes/{name}", probe.text)


def convert(work, target):
    """{name: converted text} of the probes that got no diagnostic, having checked the place of each diagnostic."""
    write(work)
    result = work.run("cross", "probes", "-t", target, status=1)
    assert set(result.ids) <= {"cannot-convert", "approximated", "not-portable"}
    places = {tuple(found.removeprefix("probes/").split(":")[:2]) for found in result.found}
    assert {name for name, line in places if int(line) != PROBE_LINE and
            not (int(line) == 2 and target.startswith("glsl"))} == set()  # where an extension is asked for
    warned = {name for name, _ in places}
    assert len(warned) < len(PROBES) * 0.5
    extension = f".{target}" * (target in ("hlsl", "metal"))
    return {name: work.read(f"out/{target}/{name}{extension}") for name in PROBES if name not in warned}

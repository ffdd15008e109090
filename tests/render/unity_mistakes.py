"""A small Unity shader, mistakes to make in it, and odd code that is valid. FXC is asked about each too."""
import pathlib

HEADERS = pathlib.Path(__file__).parent / "unity"
SHADER = """Shader "Test" {
Properties { _MainTex ("Image", 2D) = "white" {} _Color ("Tint", Color) = (1, 1, 1, 1) }
SubShader { Pass { CGPROGRAM
#pragma vertex vert
#pragma fragment frag
#pragma multi_compile _ BRIGHT
#include "UnityCG.cginc"
sampler2D _MainTex;
half4 _Color;
struct Varyings { float4 pos : SV_POSITION; float2 uv : TEXCOORD0; float3 n : TEXCOORD1; };
float twice(float x, float y = 2) { return x * y; }
Varyings vert(float4 vertex : POSITION, float2 uv : TEXCOORD0) {
    Varyings o = { UnityObjectToClipPos(vertex), uv, vertex.xyz };
    return o;
}
half4 frag(Varyings i) : SV_Target {
    half4 c = tex2D(_MainTex, i.uv) * _Color;
    float d = 1;
    #ifdef BRIGHT
    c *= 2;
    #endif
    return c * d; }
ENDCG } } }
"""
MISTAKES = [
    ("float d = 1;", new) for new in (
        "float d = 1", "float d = oops;", "flaot d = 1;", "float d = 1, d = 2;", "float d = twice();", "float d = twise(1);",
        "float d = i.uv.z;", "float d = i.normal;", "float d = float3(1).x;", "float d = float4(i.uv, 1).x;", "float d = i;",
        "float d = lerp(1, 2);", "float d = 1; float3 v = i.uv;", "const float d = 1; d = 2;", "float d = 1; c.xx = 1;",
        "float d = 1.5 & 1;", "float d = 1; if (c) d = 2;", "float d = (1;", "float d = 1; break;", "float d = c[4];",
        "float d = tex2Dlod(_MainTex, i.uv).x;", "float d = 1; float a[2] = {1, 2, 3};", "float d = cross(i.uv, i.uv).x;",
        "float d = 1.0.0;", "float d = 1; twice(1) = 2;")
] + [
    ("half4 _Color;", "half4 _Color, _Color;"), ("half4 _Color;", "half4 _Color; float4 _Time;"),
    ("TEXCOORD1; };", "TEXCOORD1; }"), ("n : TEXCOORD1", "n : TEXCOORD0"), ("n : TEXCOORD1", "n"), (" : SV_Target", ""),
    ("SV_Target", "SV_Traget"), ("return c * d;", "if (i.uv.x > 0) return c;"), ("return c * d;", "return c.rgb;"),
    ("return o;", "o.pos += tex2D(_MainTex, uv); return o;"),
]
VALID_CODE = [
    "d = twice(i.n);", "for (int k = 0; k < 2; k++) d += k; d += k; for (int k = 0; k < 2; k++) d++;",
    "switch (d) { case 0: case 1: d = 2; break; default: break; }", "_Color.a = 1;", "c = 1.0.xxxx + 0.5f.xxxx + (1).rrrr;",
    "c = mul(unity_ObjectToWorld, i.n) + mul((float3x3)unity_ObjectToWorld, c).xyzz;", "float sample = 1, point2 = sample;",
    "d = unity_ObjectToWorld._m00_m11.x + unity_ObjectToWorld._44 + unity_ObjectToWorld[1][2];", "c = (d > 0 ? c.rgb : 1).xyzz;",
    "float s, t; sincos(d, s, t); d = s + t;", "[unroll] do { d *= 0.5; } while (false);", "Varyings v = (Varyings)0, w = v;",
    "static const float2 a[] = { {1, 2}, float2(3, 4), }; d = a[1].y;", "typedef float2 P; vector<float, 2> p = P(1, 2);",
    "float2x2 m = c; d = (int)m[0].x << 1 | 0x1Fu;", "struct L { float f; } l; l.f = 1;",
    "\n#define CALL(f, x) f##ce(x)\nd = CALL(twi, (1 + d));\n#if !defined(CALL) || 2 * 3 != 6\noops\n#endif\n",
]


def with_code(code):
    return SHADER.replace("float d = 1;", f"float d = 1; {code}")

{{! Needs `outward`, the normal in world space. }}
{{#outline.world}}
o.pos = mul(UNITY_MATRIX_VP, float4(sg_widen(o.position, outward), 1));
{{/outline.world}}
{{#outline.screen}}
o.pos = sg_widen(mul(UNITY_MATRIX_VP, float4(o.position, 1)), mul(UNITY_MATRIX_VP, float4(outward, 0)), _ScreenParams.xy);
{{/outline.screen}}

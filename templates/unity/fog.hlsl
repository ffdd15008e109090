{{#fog}}
{{#blend.additive}}
UNITY_APPLY_FOG_COLOR(i.fogCoord, result, fixed4(0, 0, 0, 0));
{{/blend.additive}}
{{#blend.premultiplied}}
UNITY_APPLY_FOG_COLOR(i.fogCoord, result, (unity_FogColor * result.a));
{{/blend.premultiplied}}
{{^blend.additive}}
{{^blend.premultiplied}}
{{#with.multiply}}
UNITY_APPLY_FOG_COLOR(i.fogCoord, result, fixed4(1, 1, 1, 1));
{{/with.multiply}}
{{^with.multiply}}
UNITY_APPLY_FOG(i.fogCoord, result);
{{/with.multiply}}
{{/blend.premultiplied}}
{{/blend.additive}}
{{/fog}}

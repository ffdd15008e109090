{{#surface.color}}
surface.color = color;
{{/surface.color}}
{{#surface.uv2}}
surface.uv2 = uv2;
{{/surface.uv2}}
{{#surface.tangent}}
surface.tangent = safe_normalize(tangent.xyz);
{{/surface.tangent}}
{{#surface.bitangent}}
surface.bitangent = cross(surface.normal, safe_normalize(tangent.xyz)) * tangent.w;
{{/surface.bitangent}}
{{#surface.object_position}}
surface.object_position = object_position;
{{/surface.object_position}}
{{#surface.screen_uv}}
surface.screen_uv = get_screen_uv(position);
{{/surface.screen_uv}}

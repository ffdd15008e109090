{{#surface.color}}
surface.color = vec4(0.0);
{{/surface.color}}
{{#surface.uv2}}
surface.uv2 = vec2(0.0);
{{/surface.uv2}}
{{#surface.tangent}}
surface.tangent = vec3(0.0);
{{/surface.tangent}}
{{#surface.bitangent}}
surface.bitangent = vec3(0.0);
{{/surface.bitangent}}
{{#surface.object_position}}
surface.object_position = vec3(0.0);
{{/surface.object_position}}
{{#surface.screen_uv}}
surface.screen_uv = vec2(0.0);
{{/surface.screen_uv}}

{{#surface.color}}
{{mediump}}vec4 color;
{{/surface.color}}
{{#surface.uv2}}
vec2 uv2;
{{/surface.uv2}}
{{#surface.tangent}}
vec3 tangent;
{{/surface.tangent}}
{{#surface.bitangent}}
vec3 bitangent;
{{/surface.bitangent}}
{{#surface.object_position}}
vec3 object_position;
{{/surface.object_position}}
{{#surface.screen_uv}}
vec2 screen_uv;
{{/surface.screen_uv}}

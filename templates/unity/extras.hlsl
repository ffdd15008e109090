{{#has_varying.uv2}}
uv2 = {{#has_vertex_hook}}moved.uv2{{/has_vertex_hook}}{{^has_vertex_hook}}v.uv1{{/has_vertex_hook}};
{{/has_varying.uv2}}
{{#hands_object_position}}
object_position = v.vertex.xyz;
{{/hands_object_position}}

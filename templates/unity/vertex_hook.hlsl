{{#has_vertex_hook}}
SgVertex moved;
moved.position = v.vertex.xyz;
{{#vertex_members}}
{{^first}}
{{! Unity counts UVs from 0, and reads its lightmap with the one that is there with.extras. }}
moved.{{name}} = v.{{#is_uv2}}uv1{{/is_uv2}}{{^is_uv2}}{{name}}{{/is_uv2}};
{{/first}}
{{/vertex_members}}
sg_vertex_hook(moved);
v.vertex.xyz = moved.position;
{{#vertex_members}}
{{^first}}
{{^is_uv2}}
v.{{name}} = moved.{{name}};
{{/is_uv2}}
{{/first}}
{{/vertex_members}}

{{/has_vertex_hook}}

{{#has_vertex_hook}}
SgVertex moved;
moved.position = v.vertex.xyz;
{{#vertex_members}}
{{^first}}
moved.{{name}} = v.{{name}};
{{/first}}
{{/vertex_members}}
sg_vertex_hook(moved);
v.vertex.xyz = moved.position;
{{#vertex_members}}
{{^first}}
v.{{name}} = moved.{{name}};
{{/first}}
{{/vertex_members}}

{{/has_vertex_hook}}

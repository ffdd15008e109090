{{#keywords}}
{{#first}}

{{/first}}
#define {{name}} 1
{{/keywords}}
{{#defines}}
{{#first}}

{{/first}}
#define {{.}}
{{/defines}}
{{#hooks.common}}

{{hooks.common}}
{{/hooks.common}}
{{#hooks.vertex}}

void vertex_hook(inout Vertex vertex)
{
    {{hooks.vertex}}
}
{{/hooks.vertex}}
{{#hooks.surface}}

void surface_hook(inout Surface surface)
{
    {{hooks.surface}}
}
{{/hooks.surface}}
{{#hooks.light}}

{{mediump}}vec3 light_hook(const Surface surface, const IncidentLight light)
{
    {{hooks.light}}
}
{{/hooks.light}}
{{#hooks.final}}

void final_hook(const Surface surface, inout {{mediump}}vec4 color, const bool add_pass)
{
    {{hooks.final}}
}
{{/hooks.final}}

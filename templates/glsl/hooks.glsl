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
{{#with.uv_hook}}
{{#hooks.uv}}

{{#hooks.uv_may_return}}
void uv_hook(inout Surface surface)
{
    {{hooks.uv}}
}
{{/hooks.uv_may_return}}
{{^hooks.uv_may_return}}
Surface uv_hook(const Surface before_hook)
{
    Surface surface = before_hook;
    {{hooks.uv}}
    return surface;
}
{{/hooks.uv_may_return}}
{{/hooks.uv}}
{{/with.uv_hook}}
{{#hooks.surface}}

{{! An inout parameter makes SPIRV-Cross translate the whole stage twice, but a bare return needs one. }}
{{#hooks.may_return}}
void surface_hook(inout Surface surface)
{
    {{hooks.surface}}
}
{{/hooks.may_return}}
{{^hooks.may_return}}
Surface surface_hook(const Surface before_hook)
{
    Surface surface = before_hook;
    {{hooks.surface}}
    return surface;
}
{{/hooks.may_return}}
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

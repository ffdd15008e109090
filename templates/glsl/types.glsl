{{! A vertex is posed by its hook, or with.skinning. }}
{{#poses}}

// In object space.
struct Vertex
{
    {{#vertex_members}}
    {{type}} {{name}};
    {{/vertex_members}}
};
{{/poses}}
{{#uses.surface}}

// One point of the material, in world space.
struct Surface
{
    {{#surface.position}}
    vec3 position;
    {{/surface.position}}
    {{#surface.normal}}
    vec3 normal;
    {{/surface.normal}}
    {{#surface.view}}
    vec3 view; // toward the camera
    {{/surface.view}}
    {{#surface.uv}}
    vec2 uv;
    {{/surface.uv}}
    {{#surface.albedo}}
    {{mediump}}vec3 albedo;
    {{/surface.albedo}}
    {{#surface.alpha}}
    {{mediump}}float alpha;
    {{/surface.alpha}}
    {{#surface.specular}}
    {{mediump}}vec3 specular;
    {{/surface.specular}}
    {{#surface.shininess}}
    float shininess;
    {{/surface.shininess}}
    {{#surface.emission}}
    {{mediump}}vec3 emission;
    {{/surface.emission}}
    {{#with.occlusion}}
    {{#surface.occlusion}}
    {{mediump}}float occlusion;
    {{/surface.occlusion}}
    {{/with.occlusion}}
    {{#with.extras}}
    {{> glsl/extras/members.glsl}}
    {{/with.extras}}
    {{#with.shadows}}
    {{#surface.shadow_position}}
    vec3 shadow_position;
    {{/surface.shadow_position}}
    {{/with.shadows}}
};
{{/uses.surface}}
{{#uses.lights}}

// One light as it arrives at that point.
struct IncidentLight
{
    vec3 direction; // toward the light
    vec3 color;     // after its falloff and cone
    {{#with.light_parts}}
    vec3 base_color;
    float attenuation;
    float shadow;
    {{/with.light_parts}}
};
{{/uses.lights}}
{{#sums}}
{{#first}}

// Light added up at a vertex, before the surface's colours apply.
struct LightSums
{
{{/first}}
    {{mediump}}vec3 {{name}};
{{#last}}
};
{{/last}}
{{/sums}}
{{#with.varyings}}
{{#uses.own_varyings}}
{{> glsl/varyings.glsl}}
{{/uses.own_varyings}}
{{/with.varyings}}

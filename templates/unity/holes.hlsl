{{#has_holes}}
UNITY_SETUP_INSTANCE_ID(i);
UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(i);
{{> unity/frag_coord.hlsl}}
{{#reads.front_facing}}
gl_FrontFacing = {{is_front}};
{{/reads.front_facing}}
// This discards the holes.
SgSurface surface = sg_make_surface({{#geometry}}i.{{name}}{{^last}}, {{/last}}{{/geometry}}{{#uses.front_facing}}, {{is_front}}{{/uses.front_facing}});
{{#with.coverage}}
sg_cut_holes(surface);
{{/with.coverage}}
{{#blend.transparent}}
clip(surface.alpha - 0.5);
{{/blend.transparent}}
{{/has_holes}}

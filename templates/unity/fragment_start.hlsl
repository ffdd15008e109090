UNITY_SETUP_INSTANCE_ID(i);
UNITY_SETUP_STEREO_EYE_INDEX_POST_VERTEX(i);
{{> unity/frag_coord.hlsl}}
{{#reads.front_facing}}
gl_FrontFacing = isFront;
{{/reads.front_facing}}
SgSurface surface = sg_make_surface({{#geometry}}i.{{name}}{{^last}}, {{/last}}{{/geometry}}{{#uses.front_facing}}, isFront{{/uses.front_facing}});

{{real}}4 frag(Varyings i) : SV_Target
{
    {{> unity/frag_coord.hlsl}}
    SgSurface surface = sg_make_surface({{#geometry}}i.{{name}}{{^last}}, {{/last}}{{/geometry}}{{#uses.front_facing}}, true{{/uses.front_facing}});
    UnityMetaInput baked = (UnityMetaInput)0;
    {{#surface.albedo}}
    baked.Albedo = surface.albedo;
    {{/surface.albedo}}
    {{#terms.emission}}
    baked.Emission = surface.emission;
    {{/terms.emission}}
    #if defined(EDITOR_VISUALIZATION)
    baked.VizUV = i.vizUV;
    baked.LightCoord = i.lightCoord;
    #endif
    return UnityMetaFragment(baked);
}

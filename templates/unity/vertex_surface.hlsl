SgSurface surface = sg_vertex_surface(o.position, {{#cull.front}}-{{/cull.front}}o.normal{{#vertex_surface_takes_uv}}, o.uv{{/vertex_surface_takes_uv}});

{{! The colour before any lamp. With terms.ambient it needs `ambient`. }}
{{#model.unlit}}
{{real}}3 color = surface.albedo;
{{/model.unlit}}
{{#terms.ambient}}
{{#with.occlusion}}
ambient *= surface.occlusion;
{{/with.occlusion}}
{{real}}3 color = sg_reflected_ambient(ambient{{#ambient.tinted}}, surface.albedo{{/ambient.tinted}});
{{/terms.ambient}}
{{^model.unlit}}
{{^terms.ambient}}
{{real}}3 color = 0;
{{/terms.ambient}}
{{/model.unlit}}
{{#terms.emission}}
color += surface.emission;
{{/terms.emission}}

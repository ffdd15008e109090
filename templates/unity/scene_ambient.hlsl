{{#terms.ambient}}
{{#ambient.constant}}
{{real}}3 ambient = 1;
{{/ambient.constant}}
{{/terms.ambient}}
{{#uses.ambient_light}}
{{real}}3 ambient = sg_ambient_light({{#ambient.varies}}surface.normal{{/ambient.varies}});
{{/uses.ambient_light}}

{{#vertex_lights}}
{{#sum_slots}}
{{real}}3 minor_{{name}} : TEXCOORD{{second_slot}};
{{/sum_slots}}
{{/vertex_lights}}

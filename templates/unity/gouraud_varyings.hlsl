{{#gouraud}}
{{#sum_slots}}
{{real}}3 {{name}} : TEXCOORD{{slot}};
{{/sum_slots}}
{{#cull.none}}
{{#sum_slots}}
{{real}}3 {{name}}_back : TEXCOORD{{second_slot}};
{{/sum_slots}}
{{/cull.none}}
{{/gouraud}}

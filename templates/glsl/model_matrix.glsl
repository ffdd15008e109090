
mat4 get_model_matrix()
{
    {{#for_unity}}
    return mat4(1.0);
    {{/for_unity}}
    {{^for_unity}}
    {{^instanced}}
    return object.model;
    {{/instanced}}
    {{#instanced}}
    return {{#stage.vertex}}object.model * a_model{{/stage.vertex}}{{#stage.fragment}}mat4(v_model_0, v_model_1, v_model_2, v_model_3){{/stage.fragment}};
    {{/instanced}}
    {{/for_unity}}
}
#define model_matrix get_model_matrix()

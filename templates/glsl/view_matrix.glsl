
mat4 get_view_matrix()
{
    return {{#for_unity}}mat4(1.0){{/for_unity}}{{^for_unity}}{{names.view}}{{/for_unity}};
}
#define view_matrix get_view_matrix()

mat4 placing = object.model * a_model;
{{#has_input.normal}}
// The cofactors are the inverse transpose times the determinant, whose size does not matter.
vec3 x_axis = a_model[0].xyz, y_axis = a_model[1].xyz, z_axis = a_model[2].xyz;
mat3 cofactors = mat3(cross(y_axis, z_axis), cross(z_axis, x_axis), cross(x_axis, y_axis));
mat4 normal_placing = object.normal_matrix * mat4(cofactors * sign(dot(x_axis, cofactors[0])));
{{/has_input.normal}}
{{#hands_model_matrix}}
v_model_0 = placing[0];
v_model_1 = placing[1];
v_model_2 = placing[2];
v_model_3 = placing[3];
{{/hands_model_matrix}}

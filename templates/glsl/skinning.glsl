ivec4 joint = clamp(ivec4(a_joints + 0.5), 0, {{max_joints}} - 1);
mat4 skin = object.joints[joint.x] * a_weights.x + object.joints[joint.y] * a_weights.y +
            object.joints[joint.z] * a_weights.z + object.joints[joint.w] * a_weights.w;
vertex.position = (skin * vec4(vertex.position, 1.0)).xyz;
{{#has_input.normal}}
vertex.normal = (skin * vec4(vertex.normal, 0.0)).xyz;
{{/has_input.normal}}
{{#has_input.tangent}}
vertex.tangent.xyz = (skin * vec4(vertex.tangent.xyz, 0.0)).xyz;
{{/has_input.tangent}}

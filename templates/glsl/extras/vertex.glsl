{{#has_varying.uv2}}
v_uv2 = {{input}}uv2;
{{/has_varying.uv2}}
{{#hands_object_position}}
v_object_position = {{input}}position;
{{/hands_object_position}}

vec3 outward = ({{normal_to_world}} * vec4({{input}}normal, 0.0)).xyz;
{{#outline.world}}
gl_Position = view_projection * vec4(widen(position.xyz, outward), 1.0);
{{/outline.world}}
{{#outline.screen}}
gl_Position = widen(view_projection * position, view_projection * vec4(safe_normalize(outward), 0.0), {{names.viewport}}.xy);
{{/outline.screen}}

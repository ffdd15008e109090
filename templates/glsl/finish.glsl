{{! What happens to `result` last, in every pass that has a colour. }}
{{#with.fog}}
result.rgb = fogged(result, v_position);
{{/with.fog}}
{{#with.srgb}}
result.rgb = encode_srgb(result.rgb);
{{/with.srgb}}
frag_color = result;

{{#reads.frag_coord}}
gl_FragCoord = float4(i.pos.xyz, 1 / i.pos.w);
{{/reads.frag_coord}}

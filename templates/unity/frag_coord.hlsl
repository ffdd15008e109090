{{#reads.frag_coord}}
gl_FragCoord = float4(i.pos.xyz, 1 / i.pos.w);
#if UNITY_REVERSED_Z
gl_FragCoord.z = 1 - gl_FragCoord.z;
#endif
{{/reads.frag_coord}}

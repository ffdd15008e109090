float3 mirror = reflect(-surface.view, surface.normal);
{{^reads_probes}}
color += sg_mirrored(surface, sg_surroundings(mirror));
{{/reads_probes}}
{{#reads_probes}}
#if UNITY_VERSION >= 202220
color += sg_mirrored(surface, GlossyEnvironmentReflection(mirror, i.position, 0, 1, GetNormalizedScreenSpaceUV(i.pos)));
#else
color += sg_mirrored(surface, GlossyEnvironmentReflection(mirror, i.position, 0, 1));
#endif
{{/reads_probes}}

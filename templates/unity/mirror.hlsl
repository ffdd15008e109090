float3 mirror = reflect(-surface.view, surface.normal);
{{^reads_probes}}
color += sg_mirrored(surface, sg_surroundings(mirror));
{{/reads_probes}}
{{#reads_probes}}
UnityGIInput probes = (UnityGIInput)0;
probes.worldPos = i.position;
probes.probeHDR[0] = unity_SpecCube0_HDR;
probes.probeHDR[1] = unity_SpecCube1_HDR;
#if defined(UNITY_SPECCUBE_BLENDING) || defined(UNITY_SPECCUBE_BOX_PROJECTION)
probes.boxMin[0] = unity_SpecCube0_BoxMin;
#endif
#if defined(UNITY_SPECCUBE_BOX_PROJECTION)
probes.boxMax[0] = unity_SpecCube0_BoxMax;
probes.probePosition[0] = unity_SpecCube0_ProbePosition;
probes.boxMin[1] = unity_SpecCube1_BoxMin;
probes.boxMax[1] = unity_SpecCube1_BoxMax;
probes.probePosition[1] = unity_SpecCube1_ProbePosition;
#endif
Unity_GlossyEnvironmentData polished = (Unity_GlossyEnvironmentData)0;
polished.reflUVW = mirror;
color += sg_mirrored(surface, UnityGI_IndirectSpecular(probes, 1, polished));
{{/reads_probes}}

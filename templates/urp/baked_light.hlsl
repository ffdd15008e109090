#if (defined(PROBE_VOLUMES_L1) || defined(PROBE_VOLUMES_L2)) && !defined(LIGHTMAP_ON) && !defined(DYNAMICLIGHTMAP_ON)
half3 ambient = SampleProbeVolumePixel(0, GetAbsolutePositionWS(i.position), surface.normal, GetWorldSpaceNormalizeViewDir(i.position), i.pos.xy
    #if defined(USE_APV_PROBE_OCCLUSION)
    , 0, inputData.shadowMask
    #endif
);
#else
half3 ambient = BakedLight(i, surface.normal);
#endif

#if defined(LOD_FADE_CROSSFADE)
UNITY_SETUP_INSTANCE_ID(i);
LODFadeCrossFade(i.pos);
#endif

#pragma multi_compile _ PROBE_VOLUMES_L1 PROBE_VOLUMES_L2

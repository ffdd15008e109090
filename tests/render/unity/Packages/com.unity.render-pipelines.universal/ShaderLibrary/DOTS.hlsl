#pragma multi_compile _ DOTS_INSTANCING_ON

// The camera and the object stand still, and a quarter of a second has passed.
#define _NonJitteredViewProjMatrix UNITY_MATRIX_VP
#define _PrevViewProjMatrix UNITY_MATRIX_VP
#define UNITY_PREV_MATRIX_M unity_ObjectToWorld
#define _TimeParameters _Time.yyyy
#define _LastTimeParameters (_Time.yyyy - 0.25)
float4 unity_MotionVectorsParams;
float2 CalcNdcMotionVectorFromCsPositions(float4 now, float4 before) { return now.xy / now.w - before.xy / before.w; }

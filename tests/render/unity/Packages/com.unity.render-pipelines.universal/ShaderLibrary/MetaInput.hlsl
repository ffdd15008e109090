float4 MetaVertexPosition(float4 vertex, float2 uv1, float2 uv2, float4 baked, float4 realtime) { return vertex; }
void UnityEditorVizData(float3 vertex, float2 uv0, float2 uv1, float2 uv2, out float2 uv, out float4 inLight) { uv = uv0; inLight = vertex.xyzx; }

float4 MetaVertexPosition(float4 vertex, float2 uv1, float2 uv2, float4 baked, float4 realtime) { return vertex; }

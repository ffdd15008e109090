float4 UnityMetaVertexPosition(float4 vertex, float2 uv1, float2 uv2, float4 baked, float4 realtime) { return vertex; }

#define EDITORVIZ_TEXTURE 1
int unity_VisualizationMode, unity_EditorViz_UVIndex;
float4 unity_EditorViz_Texture_ST;
float4x4 unity_EditorViz_WorldToLight;
float2 UnityMetaVizUV(int index, float2 uv0, float2 uv1, float2 uv2, float4 placing) { return uv0 + uv1 + uv2; }

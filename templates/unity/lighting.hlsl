{{! The cross-compiled functions, and the mesh that feeds them. Both pipelines use it. }}
{{#reads.any}}

{{/reads.any}}
{{#reads.time}}
#define sg_time _Time.y
{{/reads.time}}
{{#reads.camera_position}}
#define sg_camera_position _WorldSpaceCameraPos.xyz
{{/reads.camera_position}}
{{#reads.ambient_sky}}
#define sg_ambient_sky unity_AmbientSky.rgb
{{/reads.ambient_sky}}
{{#reads.ambient_equator}}
#define sg_ambient_equator unity_AmbientEquator.rgb
{{/reads.ambient_equator}}
{{#reads.ambient_ground}}
#define sg_ambient_ground unity_AmbientGround.rgb
{{/reads.ambient_ground}}
{{#reads.frag_coord}}
static float4 gl_FragCoord;
{{/reads.frag_coord}}
{{#reads.front_facing}}
static bool gl_FrontFacing = true;
{{/reads.front_facing}}
{{#reads.toward_camera}}

// An orthographic camera looks the same way at every point.
float3 sg_toward_camera(float3 position)
{
    float3 back = float3(UNITY_MATRIX_I_V[0].z, UNITY_MATRIX_I_V[1].z, UNITY_MATRIX_I_V[2].z);
    return unity_OrthoParams.w > 0 ? back : _WorldSpaceCameraPos.xyz - position;
}
{{/reads.toward_camera}}
{{#reads_texture.normal}}

// Unity repacks normal maps on import.
float3 sg_unpack_normal(float4 texel)
{
    return UnpackNormal(texel);
}
{{/reads_texture.normal}}
{{#with.model_matrix}}
{{#reads.model_matrix}}

// The cross-compiled code takes a matrix's columns for its rows.
float4x4 sg_get_model_matrix()
{
    return transpose(UNITY_MATRIX_M);
}
{{/reads.model_matrix}}
{{/with.model_matrix}}
{{#with.view_matrix}}
{{#reads.view_matrix}}

float4x4 sg_get_view_matrix()
{
    return transpose(UNITY_MATRIX_V);
}
{{/reads.view_matrix}}
{{/with.view_matrix}}
{{#with.extras}}
{{#surface.screen_uv}}

float2 sg_get_screen_uv(float3 position)
{
    float4 onScreen = mul(UNITY_MATRIX_VP, float4(position, 1));
    return onScreen.xy / onScreen.w * float2(0.5, 0.5 * _ProjectionParams.x) + 0.5;
}
{{/surface.screen_uv}}
{{/with.extras}}

// The sg_ functions are the material's GLSL, cross-compiled.

{{functions}}

struct Attributes
{
    float4 vertex : POSITION;
    float3 normal : NORMAL;
    {{#has_input.tangent}}
    float4 tangent : TANGENT;
    {{/has_input.tangent}}
    {{#has_input.color}}
    float4 color : COLOR;
    {{/has_input.color}}
    {{#has_input.uv}}
    float2 uv : TEXCOORD0;
    {{/has_input.uv}}
    float2 uv1 : TEXCOORD1;
    float2 uv2 : TEXCOORD2;
    UNITY_VERTEX_INPUT_INSTANCE_ID
};

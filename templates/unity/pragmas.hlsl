#pragma target {{shader_model}}
#pragma vertex vert
#pragma fragment frag
{{#switches}}
#pragma shader_feature_local {{keywords}}
{{/switches}}

#pragma target 3.5
#pragma vertex vert
#pragma fragment frag
{{#switches}}
#pragma shader_feature_local {{keywords}}
{{/switches}}

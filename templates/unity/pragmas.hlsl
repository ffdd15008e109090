#pragma target {{shader_model}}
#pragma vertex vert
#pragma fragment frag
{{#switches}}
#pragma {{#is_scripted}}multi_compile_local{{^options}} _{{/options}}{{/is_scripted}}{{^is_scripted}}shader_feature_local{{/is_scripted}} {{keywords}}
{{/switches}}

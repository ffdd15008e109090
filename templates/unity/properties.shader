Properties
{
{{#properties}}
    {{#heading}}
    {{^first}}

    {{/first}}
    [Header({{heading}})]
    {{/heading}}
    {{! A texture has another type with.cube. }}
    {{#type.texture}}
    {{#is_main}}[MainTexture] {{/is_main}}{{#is_normal_map}}[Normal] {{/is_normal_map}}{{^has_tiling}}[NoScaleOffset] {{/has_tiling}}{{name}} ("{{label}}", {{#type.cube}}Cube) = ""{{/type.cube}}{{^type.cube}}2D) = "{{default_texture}}"{{/type.cube}} {}
    {{/type.texture}}
    {{#type.color}}
    {{#is_main}}[MainColor] {{/is_main}}{{#is_hdr}}[HDR] {{/is_hdr}}{{#is_gamma_hdr}}[HDR] [Gamma] {{/is_gamma_hdr}}{{name}} ("{{label}}", Color) = ({{x}}, {{y}}, {{z}}, {{w}})
    {{/type.color}}
    {{#type.vector}}
    {{name}} ("{{label}}", Vector) = ({{x}}, {{y}}, {{z}}, {{w}})
    {{/type.vector}}
    {{#type.scalar}}
    {{#type.bool}}[ToggleUI] {{/type.bool}}{{#has_range}}{{#type.int}}[IntRange] {{/type.int}}{{#is_exponent}}[PowerSlider(3)] {{/is_exponent}}{{/has_range}}{{name}} ("{{label}}", {{#has_range}}Range({{least}}, {{most}}){{/has_range}}{{^has_range}}Float{{/has_range}}) = {{x}}
    {{/type.scalar}}
{{/properties}}
{{#hides_emission_map}}
    [HideInInspector] [NoScaleOffset] _EmissionMap ("For the lightmapper", 2D) = "white" {}
{{/hides_emission_map}}
{{#switches}}
    {{#first}}

    [Header(Variants)]
    {{/first}}
    {{#options}}[KeywordEnum({{options}})]{{/options}}{{^options}}[Toggle({{keywords}})]{{/options}} {{name}} ("{{label}}", Float) = 0
{{/switches}}
}

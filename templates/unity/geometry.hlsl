{{#geometry}}
{{type}} {{name}} : TEXCOORD{{slot}};
{{/geometry}}

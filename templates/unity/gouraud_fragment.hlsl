SgLightSums sums;
{{#sums}}
sums.{{name}} = {{#cull.none}}isFront ? i.{{name}} : i.{{name}}_back{{/cull.none}}{{^cull.none}}i.{{name}}{{/cull.none}};
{{/sums}}

{{! Needs `surface` and `light`. }}
{{#sides}}
{{^first}}
surface.normal = -surface.normal;
{{/first}}
SgLightSums sums{{suffix}} = (SgLightSums)0;
sg_gather_light(sums{{suffix}}, surface, light);
{{#sums}}
o.{{name}}{{suffix}} = sums{{suffix}}.{{name}};
{{/sums}}
{{/sides}}

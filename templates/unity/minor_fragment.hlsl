SgLightSums minor;
{{#sums}}
minor.{{name}} = i.minor_{{name}};
{{/sums}}
color += sg_reflected_light(surface, minor);


// From the vertex hook to the others.
struct Varyings
{
    {{#own_varyings}}
    {{type}} {{name}};
    {{/own_varyings}}
};

Varyings varyings = Varyings({{#own_varyings}}{{type}}(0.0){{^last}}, {{/last}}{{/own_varyings}});

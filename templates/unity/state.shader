{{#depth_test}}
ZTest {{depth_test}}
{{/depth_test}}
{{#offset}}
Offset {{offset}}
{{/offset}}
{{#stencil}}
Stencil { {{stencil}} }
{{/stencil}}
{{#covers}}
AlphaToMask On
{{/covers}}

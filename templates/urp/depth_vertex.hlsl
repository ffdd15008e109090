{{> urp/depth_varyings.hlsl}}

Varyings vert(Attributes v)
{
    {{> unity/vertex_start.hlsl}}
    o.pos = TransformWorldToHClip(o.position);
    return o;
}

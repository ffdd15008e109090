
// The hook sees the geometry and no colours yet, and only its UV is kept.
Surface unread = surface;
{{#surface.normal}}
{{^shading.flat}}
{{#uses.front_facing}}
unread.normal *= is_front ? 1.0 : -1.0;
{{/uses.front_facing}}
{{#cull.front}}
unread.normal = -unread.normal;
{{/cull.front}}
{{/shading.flat}}
{{/surface.normal}}
{{^hooks.uv_may_return}}unread = {{/hooks.uv_may_return}}uv_hook(unread);
surface.uv = unread.uv;

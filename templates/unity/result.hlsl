{{real}}4 result = {{real}}4(color, {{#blend.transparent}}surface.alpha{{/blend.transparent}}{{^blend.transparent}}1{{/blend.transparent}});

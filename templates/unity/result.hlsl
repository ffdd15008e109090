{{! Alpha is written when it blends, and with.coverage. }}
{{real}}4 result = {{real}}4(color, {{#uses.alpha}}surface.alpha{{/uses.alpha}}{{^uses.alpha}}1{{/uses.alpha}});

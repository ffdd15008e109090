#include "material/describe.h"

#include "document/schema.h"
#include "material/keys.h"

Text material_schema(Arena *arena) {
    return schema_of(arena, &MATERIAL_KEYS, "shadegen material",
                     "A Phong-family material. Every key is optional.");
}

// The few keys that the starter sets, so that its first picture is not plain white.
static const char *chosen_value(Arena *arena, const Key *key, const char *name) {
    if (string_is(key->path, "name"))
        return json_quote(arena, name);
    if (string_is(key->path, "diffuse.color"))
        return "\"#c79a3b\"";
    return text_in_words(text_of(key->path), "format model specular.shininess")
               ? key_default(arena, key)
               : NULL;
}

Text material_starter(Arena *arena, const char *name) {
    Buffer out = {.arena = arena};
    buffer_add_string(
        &out, "# A shadegen material. Every key is optional: take the # off a line to use it.\n"
              "# Lines that start with ## only explain.\n");
    const Key *whole = NULL; // a section that stands on one line, since its name alone turns it on
    EACH_KEY(key, &MATERIAL_KEYS) {
        if (whole && key_is_in(key, whole))
            continue;
        whole = key_is_switch(key) ? key : NULL;
        int indent = 0;
        for (const char *c = key->path; *c; c++)
            indent += *c == '.' ? 2 : 0;
        StringList choices = choices_list(arena, key->choices ? key->choices : "");
        buffer_format(&out, "%s%*s## %s\n", indent ? "" : "\n", indent, "", key->help);
        const char *chosen = chosen_value(arena, key, name);
        const char *value = chosen ? chosen : key->example ? key->example : key_default(arena, key);
        if (key->type == KEY_SECTION && !whole)
            buffer_format(&out, "%*s%s:", indent, "", key_name(key));
        else
            buffer_format(&out, "%*s%s%s: %s", indent, "", chosen ? "" : "# ", key_name(key),
                          value);
        if (choices.count)
            buffer_format(&out, "  # %s", spelling_choices(arena, &choices));
        buffer_add_char(&out, '\n');
    }
    return buffer_text(&out);
}

#include "material/recognise.h"

#include "material/keys.h"

// Many other files have these too.
#define COMMON_KEYS                                                                                \
    "name format extends model parameters keywords hooks precision terms passes uv unity "         \
    "features depth outline reflection"

typedef struct Tally {
    size_t ours, strangers;
} Tally;

static bool is_like_ours(Arena *arena, const char *name) {
    enum { SHORTEST_TELLING = 5 };
    StringList names = {0};
    if (text_in_words(text_of(name), "names values sets slots")) // of a host file
        return false;
    EACH_KEY(key, &MATERIAL_KEYS)
        if (key_is_in(key, NULL) ||
            text_in_words(text_of(key_name(key)), "color texture shininess tiling"))
            PUSH(arena, names, key_name(key));
    for (size_t i = 0; i < MATERIAL_KEYS.advice_count; i++)
        if (text_in_words(text_of(name), MATERIAL_KEYS.advice[i].keys))
            return !text_in_words(text_of(name),
                                  "map side alpha fog shadows instancing skinning srgb");
    const char *nearest = spelling_nearest(name, &names);
    return nearest &&
           (strlen(name) >= SHORTEST_TELLING || !text_in_words(text_of(nearest), COMMON_KEYS));
}

static void count_key(Arena *arena, Tally *tally, Text name, Text value) {
    const Key *key = key_called(&MATERIAL_KEYS, NULL, string_from(arena, name));
    if (key && text_in_words(text_of(key->path), COMMON_KEYS))
        tally->ours +=
            (key->choices && text_in_words(value, key->choices)) || text_ends_with(value, ".yaml");
    else if (key || is_like_ours(arena, string_from(arena, text_cut(&name, '.'))))
        tally->ours++;
    else
        tally->strangers++;
}

// By lines, since the other file may be no YAML that we read: a template, or several documents.
static Tally count_keys(Arena *arena, Text text) {
    Tally tally = {0};
    size_t top = SIZE_MAX;
    while (text.size) {
        Text line = text_cut(&text, '\n');
        Text rest = text_trim(line);
        if (!rest.size || text_in_words(rest, "#* ---* %*"))
            continue;
        size_t indent = (size_t)(rest.data - line.data);
        bool is_first = top == SIZE_MAX;
        top = is_first ? indent : top;
        if (text_starts_with(rest, "- ") || text_is(rest, "-") || text_starts_with(rest, "{{"))
            tally.strangers += is_first;
        else if (indent == top && text_contains(rest, ":")) {
            Text name = text_cut(&rest, ':');
            count_key(arena, &tally, text_trim(text_of(string_replace(arena, name, "{", ""))),
                      text_trim(rest));
        }
    }
    return tally;
}

bool material_recognise(const char *path) {
    Task quiet = {0};
    const Source *source = task_read_source(&quiet, path, (Place){0});
    Tally tally = source ? count_keys(&quiet.arena, source->text) : (Tally){0};
    bool is_material =
        tally.strangers <= 3 * tally.ours || material_parse(&quiet, source, &(StringList){0});
    arena_free(&quiet.arena);
    return is_material;
}

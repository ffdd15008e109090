// SPIRV-Cross copies all the functions' names for each function, and tries param_1, param_2... in
// turn for each argument. A function with no name is in no such list.
#include "shader/cross_module.h"
#include "syntax/reserved.h"
#include "syntax/rewrite.h"

// Below this, the cost does not show, and SPIRV-Cross's own choices stand.
enum { MANY_NAMES = 1000 };

static Map count_names(Arena *arena, const SpirvNames *names) {
    Map counts = {0};
    EACH(const SpirvName, name, *names) {
        size_t *count = map_get(&counts, hash_string(name->text));
        if (!count)
            map_put(arena, &counts, hash_string(name->text), count = NEW(arena, size_t));
        ++*count;
    }
    return counts;
}

Map cross_hide_names(const Module *module, spvc_compiler compiler, const SpirvNames *names) {
    Arena *arena = module->arena;
    Map hidden = {0};
    if (names->count < MANY_NAMES)
        return hidden;
    Map counts = count_names(arena, names);
    EACH(const SpirvName, name, *names) {
        Text text = text_of(name->text);
        const size_t *count = map_get(&counts, hash_text(text));
        if (name->kind == NAME_LOCAL && text_is(text, "param")) {
            spvc_compiler_set_name(compiler, name->id, string_format(arena, "param_%u", name->id));
        } else if (name->kind == NAME_FUNCTION && *count == 1 && !reserved_where(text) &&
                   !text_in_words(text, "_* param_* spv* main") && !text_contains(text, "__")) {
            // SPIRV-Cross tells two locals apart by a number after an underscore.
            const char *last = strrchr(name->text, '_');
            if (last && is_digit(last[1]) &&
                map_get(&counts, hash_text((Text){text.data, (size_t)(last - text.data)})))
                continue;
            spvc_compiler_set_name(compiler, name->id, "");
            map_put(arena, &hidden, hash_string(string_format(arena, "_%u", name->id)), name->text);
        }
    }
    return hidden;
}

Text cross_restore_names(Arena *arena, Text code, const Map *hidden) {
    if (!hidden->count)
        return code;
    Rewrite rewrite = rewrite_start(arena, lex(arena, code));
    for (const Token *token = rewrite.tokens.first; token < rewrite.tokens.end; token++)
        if (token_is_numbered(token) && token_is(token + 1, "("))
            rewrite_replace(&rewrite, token, map_get(hidden, hash_text(token->text)));
    return rewrite_finish(&rewrite);
}

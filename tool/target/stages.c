#include "target/stages.h"

#include "base/path.h"
#include "syntax/lexer.h"

const Stage PAIR_STAGES[2] = {STAGE_VERTEX, STAGE_FRAGMENT};

Text banner_text(Task *task, const Templates *templates, const char *source_path,
                 const char *detail) {
    // Some drivers refuse anything but plain ASCII, even in a comment.
    char *source = string_from(&task->arena, text_of(path_file_name(source_path)));
    for (char *c = source; *c; c++)
        if (!is_word_char(*c) && !strchr(" .,+-()", *c))
            *c = '_';
    Data *data = data_new_map(&task->arena, NULL);
    data_text(data, "source", source);
    data_text(data, "program", detail);
    MappedText banner;
    if (!templates_expand(task, templates, "banner.txt", data, &banner))
        return text_of("");
    // It is added after compiling, so nothing else would notice.
    for (size_t at = 0; templates->has_overrides && at < banner.buffer.size;) {
        Token token = lex_next(mapped_text(&banner), &at);
        if (token_is_open_comment(&token) ||
            (token.kind != TOKEN_COMMENT && token.kind != TOKEN_END)) {
            report(task, DIAG_TEMPLATE_SYNTAX, mapped_place(&banner, token.text.data),
                   "a banner may hold only whole comments; start this line with //");
            break;
        }
    }
    return mapped_text(&banner);
}

Text banner_add(Arena *arena, Text code, Text banner) {
    size_t start = 0;
    if (text_starts_with(code, "#version"))
        start = text_find(code, 0, text_of("\n")) + text_contains(code, "\n");
    Buffer out = {.arena = arena};
    buffer_reserve(&out, code.size + banner.size + 1);
    buffer_add(&out, text_slice(code, 0, start));
    buffer_add(&out, banner);
    if (banner.size && start < code.size && code.data[start] != '\n')
        buffer_add_char(&out, '\n');
    buffer_add(&out, text_slice(code, start, code.size));
    return buffer_text(&out);
}

const char *stages_entry_point(Arena *arena, const Recipe *recipe, const Target *target,
                               const Program *program, size_t stage) {
    if (target->language != LANGUAGE_METAL)
        return "main";
    Buffer name = {.arena = arena};
    buffer_format(&name, "%s_%s", name_as_identifier(arena, recipe->name),
                  pass_name(program->pass));
    // A count before each keyword keeps [A, B] apart from [A_B].
    EACH(const char *, keyword, program->keywords)
        buffer_format(&name, "_%zu%s", strlen(*keyword), *keyword);
    buffer_format(&name, "_%s", stage_extension(PAIR_STAGES[stage]));
    return string_replace(arena, buffer_text(&name), "__", "_");
}

Text stages_code(const Emitter *emitter, const Target *target, size_t program, size_t stage) {
    Arena *arena = &emitter->task->arena;
    Text code = emitter->programs[program].stages[stage].code[target->language];
    if (target->language != LANGUAGE_METAL)
        return code;
    const char *entry = stages_entry_point(arena, emitter->recipe, target,
                                           &emitter->recipe->programs.items[program], stage);
    return text_of(string_replace(arena, code, METAL_ENTRY_PLACEHOLDER, entry));
}

void stages_emit(Emitter *emitter, const Target *target) {
    Arena *arena = &emitter->task->arena;
    const Recipe *recipe = emitter->recipe;
    for (size_t i = 0; i < recipe->programs.count && !task_failed(emitter->task); i++) {
        const Program *program = &recipe->programs.items[i];
        const char *name = string_format(arena, "%s.%s", recipe->name, program->name);
        bool has_banner = emitter->programs && target->language != LANGUAGE_SPIRV;
        Text banner = has_banner ? banner_text(emitter->task, emitter->templates,
                                               recipe->material->source->path, program->name)
                                 : (Text){0};
        for (size_t stage = 0; stage < 2; stage++) {
            Text code = emitter->programs ? stages_code(emitter, target, i, stage) : (Text){0};
            emitter_add(emitter,
                        (Output){target_stage_path(arena, target, name, PAIR_STAGES[stage]),
                                 .contents = has_banner ? banner_add(arena, code, banner) : code});
        }
    }
}

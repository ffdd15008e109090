#include "emit/banner.h"

#include "base/path.h"
#include "syntax/lexer.h"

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

// glslang gives lines but no columns. So a text that it has something to say about is compiled once
// more with every token on a line of its own, where a line number names the very token.
#include "shader/explain.h"

#include "shader/log.h"
#include "syntax/include.h"
#include "syntax/lexer.h"
#include "syntax/reserved.h"

typedef LIST(const Token *) TokenByLine;

static size_t count_lines(const char *from, const char *to) {
    size_t count = 0;
    for (; from < to; from++)
        count += *from == '\n';
    return count;
}

// With `spread`, also writes the text with one token a line; without, indexes the text as it is.
static TokenByLine index_lines(Arena *arena, const Tokens *tokens, Buffer *spread) {
    TokenByLine by_line = {0};
    const char *counted = tokens->text.data;
    size_t line = 1;
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        const char *end = token->text.data + token->text.size;
        line += count_lines(spread ? token->text.data : counted, end) +
                (spread && token > tokens->first);
        counted = end;
        while (by_line.count < line)
            PUSH(arena, by_line, token);
        if (spread) {
            buffer_add(spread, token->text);
            buffer_add_char(spread, '\n');
        }
    }
    return by_line;
}

typedef struct Explainer {
    Task *task;
    const MappedText *mapped;
    Tokens tokens;
    Place fallback;
    const Token *last_error;
    Map undeclared;
} Explainer;

static bool is_users(const Explainer *explainer, const Token *token) {
    const Source *source = mapped_place(explainer->mapped, token->text.data).source;
    return source && !source->built_in;
}

static bool ends_statement(const Token *token) {
    return token->kind == TOKEN_END || token->kind == TOKEN_DIRECTIVE || token_is(token, ";") ||
           token_is(token, "{") || token_is(token, "}");
}

// glslang often stands a little past the token that it quotes, such as at a call's closing bracket.
static const Token *find_subject(const Explainer *explainer, const Token *token, Text subject) {
    if (token && token->to_partner < 0 && text_equal(token[token->to_partner - 1].text, subject))
        return token + token->to_partner - 1;
    for (const Token *near = token;
         near && subject.size && (near == token || !ends_statement(near)); near--)
        if (text_equal(near->text, subject) && is_users(explainer, near))
            return near;
    if (token && is_users(explainer, token))
        return token;
    for (const Token *any = explainer->tokens.first;
         text_is_identifier(subject) && any < explainer->tokens.end; any++)
        if (text_equal(any->text, subject) && is_users(explainer, any))
            return any;
    return token;
}

// One mistake upsets the rest of its statement, and every later use of a name that was never
// declared.
static bool follows_on(const Explainer *explainer, const Token *token) {
    if (!explainer->last_error)
        return false;
    if (!token || !is_users(explainer, token))
        return true;
    if (token->kind == TOKEN_DIRECTIVE)
        return token == explainer->last_error;
    const Token *near = token;
    while (!ends_statement(near - 1))
        near--;
    for (; near <= token || !ends_statement(near); near++)
        if (near == explainer->last_error || set_has(&explainer->undeclared, near->text))
            return true;
    return false;
}

static Place place_of(const Explainer *explainer, const Token *token, const Message *message) {
    if (!token && strstr(message->text, "version") && is_users(explainer, explainer->tokens.first))
        token = explainer->tokens.first;
    if (!token)
        return explainer->fallback;
    const char *at = token->text.data;
    if (token->kind == TOKEN_DIRECTIVE && text_is_identifier(message->subject))
        at += text_find(token->text, 0, message->subject) % token->text.size;
    const Token *before = token - 1;
    bool lacks_semicolon = strstr(message->text, "expecting") && strstr(message->text, "';'") &&
                           before->kind != TOKEN_END && !ends_statement(before) &&
                           (count_lines(before->text.data, at) || !is_users(explainer, token));
    if (lacks_semicolon)
        at = before->text.data + before->text.size - 1;
    Place place = mapped_user_place(explainer->mapped, at);
    return place.source ? place_after(place, lacks_semicolon) : explainer->fallback;
}

static const char *wording_of(const Explainer *explainer, const Message *message,
                              const Token *token) {
    // glslang quotes one byte of such a character.
    if (message->subject.size == 1 && (unsigned char)message->subject.data[0] >= 0x80)
        return "outside comments, GLSL takes only plain ASCII";
    // It would name a word of the template that follows the hook.
    if (token && strstr(message->text, "syntax error") && !is_users(explainer, token) &&
        token > explainer->tokens.first && is_users(explainer, token - 1))
        return strstr(message->text, "';'") ? "syntax error: a ';' is missing"
                                            : "syntax error: this statement is not finished";
    return message->text;
}

// Returns false when the messages after this one would only be its echoes.
static bool report_message(Explainer *explainer, const Message *message, const Token *token) {
    Task *task = explainer->task;
    token = find_subject(explainer, token, message->subject);
    if (token && include_report_deferred(task, token->text,
                                         mapped_place(explainer->mapped, token->text.data)))
        return false;
    if (!message->is_error || !follows_on(explainer, token))
        report(task, message->is_error ? DIAG_SHADER_ERROR : DIAG_SHADER_WARNING,
               place_of(explainer, token, message), "%s", wording_of(explainer, message, token));
    if (message->is_error)
        explainer->last_error = token ? token : explainer->tokens.end;
    if (strstr(message->text, "undeclared identifier"))
        set_add(&task->arena, &explainer->undeclared, message->subject);
    return !task_is_full(task);
}

// Where the user wrote the word that a message quotes or names.
static Place find_named_word(const MappedText *mapped, const char *message) {
    enum { SHORTEST_NAME = 5 }; // shorter reserved words are plain English too
    Place place = mapped_find_user_word(mapped, log_quoted_word(message));
    for (size_t at = 0; !place.source && message[at];) {
        Text word = lex_next(text_of(message), &at).text;
        if (word.size >= SHORTEST_NAME &&
            (reserved_in_glsl(word) || text_in_words(word, "texture* pack* unpack*")))
            place = mapped_find_user_word(mapped, word);
    }
    return place;
}

Place explain_line(const MappedText *mapped, size_t line, const char *words) {
    Text rest = mapped_text(mapped);
    Text found = {0};
    for (; line > 0 && rest.size; line--)
        found = text_trim(text_cut(&rest, '\n'));
    const char *at = found.data;
    for (size_t offset = 0; words[0] && offset < found.size;) {
        Token token = lex_next(found, &offset);
        if (text_in_words(token.text, words)) {
            at = token.text.data;
            break;
        }
    }
    Place place = found.size ? mapped_place(mapped, at) : (Place){0};
    return place.source && !place.source->built_in ? place : (Place){0};
}

Place explain_obstacle(const MappedText *mapped, const Obstacle *obstacle) {
    if (!obstacle->words)
        return find_named_word(mapped, obstacle->message);
    Place place = explain_line(mapped, obstacle->line, obstacle->words);
    return place.source || !obstacle->words[0]
               ? place
               : mapped_find_user_word(mapped, text_of(obstacle->words));
}

// A user's macro that renames a word of the templates breaks code that the user cannot see.
static bool report_leaking_macro(const Explainer *explainer, Arena *scratch) {
    Map macros = {0};
    for (const Token *token = explainer->tokens.first; token < explainer->tokens.end; token++) {
        Tokens line = token->kind == TOKEN_DIRECTIVE ? lex_directive(scratch, token) : (Tokens){0};
        if (line.first && token_is(line.first, "define"))
            map_put(scratch, &macros, hash_text(line.first[1].text), line.first + 1);
        const Token *name = map_get(&macros, hash_text(token->text));
        if (name && !is_users(explainer, token))
            return !report(explainer->task, DIAG_BAD_NAME,
                           is_users(explainer, name)
                               ? mapped_place(explainer->mapped, name->text.data)
                               : explainer->fallback,
                           "'%.*s' cannot name a macro: the generated shaders use that name",
                           TEXT_ARGS(name->text));
    }
    return false;
}

void explain(Task *task, const Compilation *compilation, const MappedText *mapped, Place fallback) {
    Arena scratch = {0};
    Explainer explainer = {task, mapped, lex(&scratch, compilation->text), .fallback = fallback};
    Buffer spread = {.arena = &scratch};
    TokenByLine by_line = index_lines(&scratch, &explainer.tokens, &spread);
    Compilation again = *compilation;
    again.text = buffer_text(&spread);
    Compiled compiled = glslang_run(&scratch, &again);
    if (compiled.succeeded) {
        // The fault may lie in the layout itself, as with a comment above an ES shader's #version.
        Compiled as_written = glslang_run(&scratch, compilation);
        if (!as_written.succeeded) {
            compiled = as_written;
            by_line = index_lines(&scratch, &explainer.tokens, NULL);
        }
    }
    size_t errors = task->error_count;
    bool is_explained = !compiled.succeeded && report_leaking_macro(&explainer, &scratch);
    MessageList messages = is_explained ? (MessageList){0} : log_read(&scratch, compiled.log);
    EACH(const Message, message, messages) {
        size_t line = message->line < by_line.count ? message->line : by_line.count;
        if (!report_message(&explainer, message,
                            line && by_line.items ? by_line.items[line - 1] : NULL))
            break;
    }
    if (!compiled.succeeded && task->error_count == errors)
        report(task, DIAG_SHADER_ERROR, fallback, "glslang rejects this shader: %.*s",
               TEXT_ARGS(text_trim(compiled.log)));
    arena_free(&scratch);
}

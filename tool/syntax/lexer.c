#include "syntax/lexer.h"

#include "base/limits.h"

enum { MARGIN = 8 };

static char peek(Text text, size_t at) {
    return (char)(at < text.size ? text.data[at] : '\0');
}

static bool starts_line(Text text, size_t at) {
    while (at > 0 && text.data[at - 1] != '\n' && is_space(text.data[at - 1]))
        at--;
    return at == 0 || text.data[at - 1] == '\n';
}

static bool ends_line(Text text, size_t at) {
    return at >= text.size || (text.data[at] == '\n' && text.data[at - 1] != '\\');
}

static size_t comment_end(Text text, size_t at) {
    if (text.data[at + 1] == '*') {
        size_t close = text_find(text, at + 2, text_of("*/"));
        return close < text.size ? close + 2 : close;
    }
    while (!ends_line(text, at))
        at++;
    return at;
}

static bool starts_comment(Text text, size_t at) {
    return text.data[at] == '/' && (peek(text, at + 1) == '/' || peek(text, at + 1) == '*');
}

static size_t string_end(Text text, size_t at) {
    for (at++; at < text.size && text.data[at] != '\n'; at++)
        if (text.data[at] == '"')
            return at + 1;
    return at;
}

static size_t directive_end(Text text, size_t at) {
    while (!ends_line(text, at)) {
        if (starts_comment(text, at))
            at = comment_end(text, at);
        else
            at = text.data[at] == '"' ? string_end(text, at) : at + 1;
    }
    return at;
}

static size_t number_end(Text text, size_t at) {
    bool is_hex = to_lower(peek(text, at + 1)) == 'x';
    for (at++; at < text.size; at++) {
        char c = text.data[at];
        bool is_sign = (c == '+' || c == '-') && !is_hex && to_lower(text.data[at - 1]) == 'e';
        if (!is_word_char(c) && c != '.' && !is_sign)
            break;
    }
    return at;
}

static size_t symbol_end(Text text, size_t at) {
    char c = text.data[at];
    char next = peek(text, at + 1);
    if (next == c && strchr("+-&|^<>:#", c))
        return at + 2 + ((c == '<' || c == '>') && peek(text, at + 2) == '=');
    if (next == '=' && strchr("+-*/%&|^<>=!", c))
        return at + 2;
    for (at++; is_continuation(peek(text, at));)
        at++;
    return at;
}

static inline Token next_token(Text text, size_t *offset) {
    size_t start = *offset;
    while (start < text.size && (is_space(text.data[start]) ||
                                 (text.data[start] == '\\' && peek(text, start + 1) == '\n')))
        start++;
    char c = peek(text, start);
    TokenKind kind = TOKEN_END;
    size_t end = start;
    if (is_digit(c) || (c == '.' && is_digit(peek(text, start + 1)))) {
        kind = TOKEN_NUMBER;
        end = number_end(text, start);
    } else if (is_word_char(c)) {
        kind = TOKEN_WORD;
        while (is_word_char(peek(text, end)))
            end++;
    } else if (c == '"') {
        kind = TOKEN_STRING;
        end = string_end(text, start);
    } else if (c == '#' && starts_line(text, start)) {
        kind = TOKEN_DIRECTIVE;
        end = directive_end(text, start);
    } else if (start < text.size) {
        kind = starts_comment(text, start) ? TOKEN_COMMENT : TOKEN_SYMBOL;
        end = kind == TOKEN_COMMENT ? comment_end(text, start) : symbol_end(text, start);
    }
    *offset = end;
    return (Token){.text = text_slice(text, start, end), .kind = kind};
}

Token lex_next(Text text, size_t *offset) {
    return next_token(text, offset);
}

static void match_brackets(Arena *arena, Token *first, const Token *end) {
    LIST(Token *) open = {0};
    for (Token *token = first; token < end; token++) {
        if (token->kind != TOKEN_SYMBOL)
            continue;
        char c = token->text.data[0];
        if (c == '(' || c == '[' || c == '{') {
            PUSH(arena, open, token);
        } else if (open.count && (c == ')' || c == ']' || c == '}')) {
            Token *opener = LAST(open);
            if (c != (token_is(opener, "(") ? ')' : opener->text.data[0] + 2))
                continue;
            open.count--;
            opener->to_partner = (int32_t)(token - opener);
            token->to_partner = -opener->to_partner;
        }
    }
}

Tokens lex(Arena *arena, Text text) {
    size_t guess =
        text.size / 4 < LIMIT_SHADER_TOKENS / 8 ? text.size / 4 : LIMIT_SHADER_TOKENS / 8;
    LIST(Token) tokens = {.capacity = guess + MARGIN + MARGIN};
    tokens.items = arena_take(arena, tokens.capacity * sizeof(Token));
    for (size_t i = 0; i < MARGIN; i++)
        PUSH(arena, tokens, (Token){.text = {text.data, 0}});
    size_t offset = 0;
    while (tokens.count <= MARGIN + LIMIT_SHADER_TOKENS) {
        Token token = next_token(text, &offset);
        if (token.kind == TOKEN_END)
            break;
        if (token.kind != TOKEN_COMMENT)
            PUSH(arena, tokens, token);
    }
    for (size_t i = 0; i < MARGIN; i++)
        PUSH(arena, tokens, (Token){.text = text_slice(text, text.size, text.size)});
    Token *end = tokens.items + tokens.count - MARGIN;
    match_brackets(arena, tokens.items + MARGIN, end);
    return (Tokens){text, tokens.items + MARGIN, end};
}

Tokens lex_directive(Arena *arena, const Token *directive) {
    return lex(arena, text_slice(directive->text, 1, directive->text.size));
}

bool token_is_numbered(const Token *token) {
    Text name = token->text;
    return token->kind == TOKEN_WORD && name.size > 1 && name.data[0] == '_' &&
           strspn(name.data + 1, "0123456789") == name.size - 1;
}

bool token_is_open_comment(const Token *token) {
    return text_starts_with(token->text, "/*") && !text_ends_with(token->text, "*/");
}

const Token *token_find(const Token *token, const Token *end, const char *symbol) {
    while (token < end && !token_is(token, symbol))
        token = token_skip(token);
    return token < end ? token : end;
}

Text tokens_text(const Token *first, const Token *end) {
    const char *stop = end > first ? end[-1].text.data + end[-1].text.size : first->text.data;
    return (Text){first->text.data, (size_t)(stop - first->text.data)};
}

size_t tokens_count(const Token *first, const Token *end, Text word) {
    size_t count = 0;
    for (const Token *token = first; token < end; token++)
        count += text_equal(token->text, word);
    return count;
}

void tokens_add_words(Arena *arena, Map *words, const Token *first, const Token *end) {
    for (const Token *token = first; token < end; token++) {
        if (token->kind == TOKEN_WORD)
            set_add(arena, words, token->text);
        for (size_t at = 1; token->kind == TOKEN_DIRECTIVE && at < token->text.size;) {
            Token inner = lex_next(token->text, &at);
            if (inner.kind == TOKEN_WORD)
                set_add(arena, words, inner.text);
        }
    }
}

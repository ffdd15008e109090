#include "pipeline/ledger.h"

#include "base/path.h"

#include <stdlib.h>

#define HEADING "# The files that shadegen wrote in this folder (format 1). Keep it with them.\n"

// A path may hold anything but a zero, so the separators are written as in a URL.
static void add_escaped(Buffer *out, const char *text) {
    while (*text) {
        size_t plain = strcspn(text, "%\t\n\r");
        buffer_add(out, (Text){text, plain});
        text += plain;
        if (*text)
            buffer_format(out, "%%%02x", (unsigned)*text++);
    }
}

static const char *unescaped(Arena *arena, Text text) {
    char *plain = string_from(arena, text);
    char *to = plain;
    for (const char *from = plain; *from; from++) {
        bool is_escape = from[0] == '%' && from[1] && from[2];
        *to++ =
            (char)(is_escape ? strtol((const char[]){from[1], from[2], '\0'}, NULL, 16) : *from);
        from += is_escape ? 2 : 0;
    }
    *to = '\0';
    return plain;
}

Text ledger_without_crlf(Arena *arena, Text contents) {
    bool is_text = !memchr(contents.data, '\0', contents.size);
    return is_text && text_contains(contents, "\r\n")
               ? text_of(string_replace(arena, contents, "\r\n", "\n"))
               : contents;
}

// The ledger may come from someone else's commit, and its paths are candidates for removal.
static bool stays_inside(const char *path) {
    Text text = text_of(path);
    return text.size && !path_is_absolute(path) && !text_starts_with(text, "../") &&
           !text_contains(text, "/../");
}

Hash account_key(const Account *account) {
    return hash_pair(path_key(account->source), path_key(account->name));
}

static Text cut_line(Text *text) {
    Text line = text_cut(text, '\n');
    line.size -= text_ends_with(line, "\r");
    return line;
}

void ledger_split(Arena *arena, Text text, Ledger *ledger) {
    for (size_t earlier = ledger->count; text.size;) {
        Text line = cut_line(&text);
        if (text_starts_with(line, "input\t")) {
            text_cut(&line, '\t');
            const char *source = unescaped(arena, text_cut(&line, '\t'));
            PUSH(arena, *ledger,
                 (Account){source, unescaped(arena, line), .lines.data = text.data});
        } else if (ledger->count > earlier) {
            LAST(*ledger).lines.size = (size_t)(text.data - LAST(*ledger).lines.data);
        }
    }
}

void ledger_read_records(Arena *arena, Account *account) {
    while (account->lines.size) {
        Text line = cut_line(&account->lines);
        Record record = {0};
        if (!hash_from_hex(text_cut(&line, '\t'), &record.contents))
            continue;
        record.path = unescaped(arena, line);
        if (stays_inside(path_typed(arena, record.path)))
            PUSH(arena, account->records, record);
    }
}

void ledger_format_account(Buffer *out, const Account *account) {
    Arena scratch = {0};
    buffer_add_string(out, "input\t");
    add_escaped(out, account->source);
    buffer_add_char(out, '\t');
    add_escaped(out, account->name);
    buffer_add_char(out, '\n');
    if (account->lines.size)
        buffer_add(out, account->lines);
    EACH(const Record, record, account->records) {
        buffer_add_string(out, hash_hex(&scratch, record->contents));
        buffer_add_char(out, '\t');
        add_escaped(out, record->path);
        buffer_add_char(out, '\n');
    }
    arena_free(&scratch);
}

static int compare_accounts(const void *a, const void *b) {
    int by_name = strcmp(((const Account *)a)->name, ((const Account *)b)->name);
    return by_name ? by_name : strcmp(((const Account *)a)->source, ((const Account *)b)->source);
}

static int compare_records(const void *a, const void *b) {
    const Record *first = a;
    const Record *second = b;
    int by_path = strcmp(first->path, second->path);
    return by_path ? by_path : memcmp(&first->contents, &second->contents, sizeof(Hash));
}

Text ledger_format(Arena *arena, Ledger *ledger) {
    enum { USUAL_LINE = 72 };
    Buffer out = {.arena = arena};
    size_t size = 0;
    EACH(const Account, account, *ledger)
        size += (1 + account->records.count) * USUAL_LINE + account->lines.size;
    buffer_reserve(&out, size);
    buffer_add_string(&out, HEADING);
    if (ledger->count)
        qsort(ledger->items, ledger->count, sizeof *ledger->items, compare_accounts);
    EACH(Account, account, *ledger) {
        if (account->records.count)
            qsort(account->records.items, account->records.count, sizeof(Record), compare_records);
        if (account->records.count || account->lines.size)
            ledger_format_account(&out, account);
    }
    return buffer_text(&out);
}

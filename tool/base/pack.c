#include "base/pack.h"

static const char *take(Pack *pack, size_t size) {
    pack->failed = pack->failed || size > pack->unread.size;
    if (pack->failed)
        return NULL;
    const char *bytes = pack->unread.data;
    pack->unread = text_slice(pack->unread, size, pack->unread.size);
    return bytes;
}

void pack_bytes(Pack *pack, void *bytes, size_t size) {
    if (!pack->reading) {
        buffer_add(&pack->written, (Text){bytes, size});
        return;
    }
    const char *from = take(pack, size);
    if (from)
        memcpy(bytes, from, size);
    else
        memset(bytes, 0, size);
}

void pack_text(Pack *pack, Text *text) {
    // The size counts a final zero, which leaves 0 to stand for null.
    uint32_t size = text->data ? (uint32_t)text->size + 1 : 0;
    PACK_VALUE(pack, size);
    if (pack->reading) {
        const char *data = size ? take(pack, size) : NULL;
        *text = (Text){data, data ? size - 1 : 0};
    } else if (size) {
        buffer_add(&pack->written, *text);
        buffer_add_char(&pack->written, '\0');
    }
}

void pack_string(Pack *pack, const char **string) {
    Text text = *string ? text_of(*string) : (Text){0};
    pack_text(pack, &text);
    if (pack->reading)
        *string = text.data;
}

void *pack_items(Pack *pack, void *items, size_t item_size, size_t *count, size_t *capacity) {
    pack_bytes(pack, count, sizeof *count);
    if (!pack->reading)
        return items;
    if (*count > pack->unread.size) {
        pack->failed = true;
        *count = 0;
    }
    *capacity = *count;
    return arena_alloc(pack->written.arena, item_size * *count);
}

static void pack_remark(Pack *pack, Remark *remark) {
    pack_string(pack, &remark->file);
    PACK_VALUE(pack, remark->line);
    PACK_VALUE(pack, remark->column);
    pack_string(pack, &remark->message);
    pack_string(pack, &remark->excerpt);
    PACK_VALUE(pack, remark->caret);
}

void pack_diagnostics(Pack *pack, DiagnosticList *diagnostics) {
    PACK_LENGTH(pack, *diagnostics);
    EACH(Diagnostic, diagnostic, *diagnostics) {
        PACK_VALUE(pack, diagnostic->kind);
        PACK_VALUE(pack, diagnostic->status);
        pack_remark(pack, &diagnostic->remark);
        pack_remark(pack, &diagnostic->note);
        PACK_VALUE(pack, diagnostic->note_is_trail);
    }
}

DiagnosticList diagnostics_copy(Arena *arena, DiagnosticList diagnostics) {
    Pack writer = pack_writer(arena);
    pack_diagnostics(&writer, &diagnostics);
    Pack reader = pack_reader(arena, buffer_text(&writer.written));
    DiagnosticList copy = {0};
    pack_diagnostics(&reader, &copy);
    return copy;
}

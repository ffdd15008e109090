#include "pipeline/compiler.h"

#include "base/failure.h"
#include "base/version.h"
#include "shader/cross.h"

enum { MOST_BYTES_IN_MEMORY = 48 * 1024 * 1024 };

void compiler_open(Compiler *compiler, const Settings *settings, bool may_write_cache) {
    Arena *arena = &compiler->arena;
    compiler->versions = hash_string(string_format(
        arena, "%s %s %s %s %s", SHADEGEN_VERSION, BUILD_ID, glslang_library_version(arena),
        cross_library_version(arena), cross_library_revision()));
    if (!settings->no_cache)
        cache_open(&compiler->cache, arena, !may_write_cache);
}

static void forget(Compiler *compiler) {
    EACH(Ticket *, ticket, compiler->tickets)
        arena_free(&(*ticket)->arena);
    arena_free(&compiler->ticket_arena);
    compiler->tickets_by_key = (Map){0};
    memset(&compiler->tickets, 0, sizeof compiler->tickets);
    compiler->done = 0;
}

void compiler_close(Compiler *compiler) {
    cache_trim(&compiler->cache);
    forget(compiler);
    arena_free(&compiler->arena);
}

const Ticket *compiler_order(Compiler *compiler, const StageOrder *order, const char *input_path) {
    Hash options = {order->languages, (uint64_t)order->semantics << 8 |
                                          (uint64_t)order->stage << 1 | order->has_user_code};
    options = order->conventions ? hash_pair(options, order->conventions->identity) : options;
    Hash key = hash_pair(hash_pair(compiler->versions, options), hash_text(order->glsl));
    Ticket *ticket = map_get(&compiler->tickets_by_key, key);
    if (ticket)
        return ticket;
    ticket = NEW(&compiler->ticket_arena, Ticket);
    *ticket = (Ticket){*order, key, .input_path = input_path};
    map_put(&compiler->ticket_arena, &compiler->tickets_by_key, key, ticket);
    PUSH(&compiler->ticket_arena, compiler->tickets, ticket);
    return ticket;
}

static void fill_ticket(void *context, size_t index) {
    Compiler *compiler = context;
    Ticket *ticket = compiler->tickets.items[compiler->done + index];
    if (cache_get(&compiler->cache, &ticket->arena, ticket->key, &ticket->packed))
        return;
    arena_free(&ticket->arena);
    failure_blame(ticket->input_path);
    ticket->packed = artifact_compile(&ticket->arena, &ticket->order);
    failure_blame(NULL);
    compiler->compiled++;
    cache_put(&compiler->cache, ticket->key, ticket->packed);
}

void compiler_run(Compiler *compiler, Crew *crew) {
    crew_run(crew, compiler->tickets.count - compiler->done, fill_ticket, compiler);
    compiler->done = compiler->tickets.count;
}

void compiler_release(Compiler *compiler) {
    size_t bytes = 0;
    EACH(Ticket *, ticket, compiler->tickets)
        bytes += (*ticket)->arena.total;
    if (bytes > MOST_BYTES_IN_MEMORY)
        forget(compiler);
}

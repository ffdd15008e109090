#include "fuzz.h"

#include "template/mustache.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    Task task = {0};
    const Source *source = fuzz_source(&task, "self", bytes, size);
    const Template *template = source ? mustache_parse(&task, source) : NULL;
    if (template) {
        Partials partials = {.is_lenient = size % 2};
        map_put(&task.arena, &partials.by_name, hash_string("self"), template);
        Data *data = data_new_map(&task.arena, NULL);
        Data *list = data_list(data, "list");
        data_text(list, NULL, "a");
        data_flag(data_map(list, NULL), "flag", false);
        data_flag(data_map(data, "map"), "flag", true);
        data_text(data, "text", "b");
        data_code(data, "code", text_of("c\n\nd\n"));
        mustache_expand(&task, template, &partials, data,
                        &(MappedText){.buffer.arena = &task.arena});
    }
    arena_free(&task.arena);
    return 0;
}

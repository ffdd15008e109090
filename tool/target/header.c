#include "target/header.h"

#include "base/number.h"
#include "emit/banner.h"
#include "generate/options.h"
#include "material/keys.h"
#include "shader/cross.h"
#include "target/header_host.h"
#include "target/stages.h"

// Octal escapes cannot run into the next character as hex ones do, and ? could start a trigraph.
static const char *c_string(Arena *arena, Text text) {
    Buffer out = {.arena = arena};
    buffer_reserve(&out, text.size + 8);
    buffer_add_char(&out, '"');
    for (size_t i = 0; i < text.size; i++) {
        char c = text.data[i];
        if (c == '\n')
            buffer_add_string(&out, "\\n");
        else if (c == '"' || c == '\\' || (c == '?' && i && text.data[i - 1] == '?'))
            buffer_format(&out, "\\%c", c);
        else if (is_control(c) || (unsigned char)c >= 0x80)
            buffer_format(&out, "\\%03o", (unsigned char)c);
        else
            buffer_add_char(&out, c);
    }
    buffer_add_char(&out, '"');
    return out.data;
}

static void add_string(Data *data, const char *name, const char *value) {
    data_text(data, name, value ? c_string(data->arena, text_of(value)) : "NULL");
}

// A choice, as the end of a constant's name.
static void add_word(Data *data, const char *name, const char *choices, uint32_t index) {
    const char *word = string_upper(data->arena, choices_at(data->arena, choices, index));
    data_text(data, name, string_replace(data->arena, text_of(word), "-", "_"));
}

static const char *c_numbers(Arena *arena, const float *values, size_t count, bool are_whole) {
    StringList numbers = {0};
    for (size_t i = 0; i < count; i++)
        PUSH(arena, numbers,
             are_whole ? number_plain(arena, values[i])
                       : string_format(arena, "%sf", number_literal(arena, values[i])));
    return string_format(arena, count > 1 ? "{%s}" : "%s", strings_join(arena, &numbers, ", "));
}

static Data *add_field(Data *fields, const char *type, const char *name, uint32_t count,
                       bool is_array) {
    Data *field = data_map(fields, NULL);
    data_text(field, "type", type);
    data_text(field, "name", name);
    data_text(field, "count", is_array ? string_format(fields->arena, "%u", count) : NULL);
    return field;
}

static void add_padding(Data *fields, uint32_t from, uint32_t to) {
    if (from == to)
        return;
    Data *field = add_field(fields, "uint8_t", string_format(fields->arena, "padding_%u_", from),
                            to - from, true);
    data_text(field, "offset", NULL);
    data_text(field, "default", "{0}");
    data_text(field, "default_linear", "{0}");
}

static void add_defaults(Data *field, const Parameter *parameter, bool is_array) {
    float linear[MOST_NUMBERS];
    if (!parameter) {
        data_text(field, "default", is_array ? "{0}" : "0");
        data_text(field, "default_linear", is_array ? "{0}" : "0");
        return;
    }
    bool is_whole = parameter->type == TYPE_INT || parameter->type == TYPE_BOOL;
    parameter_linear_value(parameter, linear);
    data_text(field, "default",
              c_numbers(field->arena, parameter->value, parameter->width, is_whole));
    data_text(field, "default_linear", c_numbers(field->arena, linear, parameter->width, is_whole));
}

// Metal's reserved words are C++'s, and a name in capitals may be one of the host's macros.
static const char *field_name(Arena *arena, const char *name) {
    bool may_be_macro = (name[1] && string_is(name, string_upper(arena, name))) ||
                        text_in_words(text_of(name), "stdin stdout stderr");
    return may_be_macro ? string_format(arena, "%s_", name)
                        : cross_name(arena, LANGUAGE_METAL, name);
}

// A struct comes after the structs that it holds.
static void add_struct(Data *structs, const Recipe *recipe, const char *name,
                       const MemberList *members, uint32_t size) {
    Arena *arena = structs->arena;
    EACH(const Member, member, *members)
        if (member->members.count)
            add_struct(structs, recipe, member->type, &member->members,
                       member->stride ? member->stride : member->size);
    bool is_material = string_is(name, "Material");
    Data *data = data_map(structs, NULL);
    data_text(data, "struct", name);
    data_integer(data, "size", size);
    data_flag(data, "has_defaults", is_material);
    Data *fields = data_list(data, "fields");
    uint32_t end = 0;
    EACH(const Member, member, *members) {
        add_padding(fields, end, member->offset);
        const char *type = member->type[0] == 'i'   ? "int32_t"
                           : member->type[0] == 'u' ? "uint32_t"
                                                    : "float";
        uint32_t count = member->size / 4;
        if (member->members.count) {
            type = string_format(arena, "%s_%s", name_as_identifier(arena, recipe->name),
                                 member->type);
            count = member->count;
        }
        bool is_array = member->members.count ? count > 0 : count > 1;
        Data *field = add_field(fields, type, field_name(arena, member->name), count, is_array);
        data_integer(field, "offset", member->offset);
        add_defaults(field, is_material ? recipe_find(recipe, member->name) : NULL, is_array);
        end = member->offset + member->size;
    }
    add_padding(fields, end, size);
}

static void add_resources(Data *data, const Emitter *emitter) {
    Data *structs = data_list(data, "structs");
    Data *blocks = data_list(data, "blocks");
    Data *textures = data_list(data, "textures");
    EACH(const Resource, resource, emitter->whole.resources) {
        Data *entry = data_map(resource_is_block(resource) ? blocks : textures, NULL);
        data_text(entry, "name", resource->glsl_name ? resource->glsl_name : resource->name);
        header_add_slots(entry, resource);
        if (resource_is_block(resource)) {
            add_struct(structs, emitter->recipe, resource->name, &resource->members,
                       resource->size);
            continue;
        }
        const Parameter *texture = recipe_texture(emitter->recipe, resource->name);
        bool is_shadow_map = parameter_is_shadow_map(texture);
        data_text(entry, "shape",
                  is_shadow_map                ? "DEPTH_ARRAY"
                  : texture->type == TYPE_CUBE ? "CUBE"
                                               : "2D");
        add_word(entry, "wrap", WRAP_NAMES, texture->image.wrap);
        add_word(entry, "filter", FILTER_NAMES, texture->image.filter);
        add_word(entry, "compare", COMPARE_NAMES, is_shadow_map ? COMPARE_LEQUAL : COMPARE_NEVER);
        add_string(entry, "file", emitter_image_file(emitter, &texture->image));
        data_flag(entry, "is_srgb", texture->color_space == SPACE_SRGB);
        data_text(entry, "fallback", c_numbers(data->arena, texture->value, 4, false));
    }
    data_integer(data, "block_count", (int64_t)blocks->fields.count);
    data_integer(data, "texture_count", (int64_t)textures->fields.count);
}

static Text spirv_words(Arena *arena, Text spirv) {
    enum { WORDS_A_LINE = 8 };
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < spirv.size / 4; i++) {
        uint32_t word;
        memcpy(&word, spirv.data + i * 4, sizeof word);
        buffer_format(&out, "0x%08x,%c", word, (i + 1) % WORDS_A_LINE ? ' ' : '\n');
    }
    return buffer_text(&out);
}

static Text string_lines(Arena *arena, Text code) {
    Buffer out = {.arena = arena};
    while (code.size) {
        size_t end = text_find(code, 0, text_of("\n"));
        Text line = text_slice(code, 0, end + (end < code.size));
        buffer_format(&out, "%s\n", c_string(arena, line));
        code = text_slice(code, line.size, code.size);
    }
    return buffer_text(&out);
}

// Programs that share a stage share its array.
static const char *add_code(Data *codes, Map *numbers, Text code, bool is_binary) {
    Arena *arena = codes->arena;
    const char *number = map_get(numbers, hash_text(code));
    if (number)
        return number;
    number = string_format(arena, "%zu", codes->fields.count);
    map_put(arena, numbers, hash_text(code), number);
    Data *entry = data_map(codes, NULL);
    data_text(entry, "number", number);
    data_flag(entry, "is_binary", is_binary);
    data_code(entry, "lines", is_binary ? spirv_words(arena, code) : string_lines(arena, code));
    return number;
}

static void add_stencil(Data *entry, const Stencil *given) {
    static const Stencil idle = {
        .test = COMPARE_ALWAYS, .read_mask = UINT8_MAX, .write_mask = UINT8_MAX};
    const Stencil *stencil = given ? given : &idle;
    Data *data = data_map(entry, "stencil");
    data_flag(data, "is_on", given != NULL);
    data_integer(data, "ref", stencil->ref);
    data_integer(data, "read_mask", stencil->read_mask);
    data_integer(data, "write_mask", stencil->write_mask);
    add_word(data, "test", COMPARE_NAMES, stencil->test);
    add_word(data, "pass", STENCIL_STEPS, stencil->pass);
    add_word(data, "fail", STENCIL_STEPS, stencil->fail);
    add_word(data, "depth_fail", STENCIL_STEPS, stencil->depth_fail);
}

static void add_state(Data *entry, const RenderState *state) {
    static const char *const names[] = {"color_source", "color_destination", "alpha_source",
                                        "alpha_destination"};
    const char *const factors[] = {state->blend[0], state->blend[1], state->blend_alpha[0],
                                   state->blend_alpha[1]};
    // shadegen_factor has no dst_color, and cannot gain one while older headers may define it.
    bool multiplies = factors[0] && string_is(factors[0], "dst_color");
    for (size_t i = 0; i < COUNT_OF(names); i++)
        data_text(entry, names[i],
                  multiplies   ? i % 2 ? "ONE" : "ZERO"
                  : factors[i] ? string_upper(entry->arena, factors[i])
                  : i % 2      ? "ZERO"
                               : "ONE");
    data_flag(entry, "multiplies", multiplies);
    data_flag(entry, "blends", state->blend[0] != NULL);
    data_flag(entry, "depth_write", state->depth_write);
    data_text(entry, "cull", string_upper(entry->arena, state->cull));
    add_word(entry, "depth_test", COMPARE_NAMES, state->depth_test);
    data_text(entry, "depth_offset", c_numbers(entry->arena, state->depth_offset, 2, false));
    data_flag(entry, "alpha_to_coverage", state->alpha_to_coverage);
    add_stencil(entry, state->stencil);
}

static void add_programs(Data *data, const Emitter *emitter) {
    Arena *arena = data->arena;
    const Recipe *recipe = emitter->recipe;
    Data *codes = data_list(data, "codes");
    Data *programs = data_list(data, "programs");
    Map numbers = {0};
    for (size_t i = 0; i < recipe->programs.count; i++) {
        const Program *program = &recipe->programs.items[i];
        Data *entry = data_map(programs, NULL);
        data_text(entry, "pass", pass_name(program->pass));
        data_text(entry, "keywords", strings_join(arena, &program->keywords, " "));
        add_state(entry, &program->state);
        Data *targets = data_list(entry, "targets");
        for (TargetId id = 0; id < TARGET_UNITY; id++) {
            Data *target = data_map(targets, NULL);
            data_text(target, "target", TARGETS[id].name);
            data_flag(target, "is_binary", id == TARGET_SPIRV);
            Data *stages = data_list(target, "stages");
            for (size_t stage = 0; stage < 2 && emitter->options->targets >> id & 1U; stage++) {
                Data *code = data_map(stages, NULL);
                data_text(code, "number",
                          add_code(codes, &numbers, stages_code(emitter, &TARGETS[id], i, stage),
                                   id == TARGET_SPIRV));
                data_text(code, "entry_point",
                          stages_entry_point(arena, recipe, &TARGETS[id], program, stage));
            }
        }
    }
    data_integer(data, "program_count", (int64_t)recipe->programs.count);
}

static Text header_text(const Emitter *emitter) {
    Task *task = emitter->task;
    const Recipe *recipe = emitter->recipe;
    Data *data = data_new_map(&task->arena, NULL);
    data_code(data, "banner",
              banner_text(task, emitter->templates, recipe->material->source->path, NULL));
    data_text(data, "prefix", name_as_identifier(&task->arena, recipe->name));
    add_string(data, "title", recipe->title);
    add_resources(data, emitter);
    header_add_inputs(data, &emitter->whole.inputs, emitter_semantics(emitter));
    header_add_host(data, emitter);
    add_programs(data, emitter);
    data_flags(data, "features", FEATURE_NAMES, recipe->material->features);
    options_check_templates(task, emitter->templates, recipe, "header/material.h");
    return templates_fill(task, emitter->templates, "header/material.h", data);
}

void header_emit(Emitter *emitter, const Target *target) {
    const char *path = target_file_path(&emitter->task->arena, target, emitter->recipe->name);
    emitter_add(emitter,
                (Output){path, .contents = emitter->programs ? header_text(emitter) : (Text){0}});
}

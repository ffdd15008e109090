#include "host/words.h"

#include "base/spelling.h"
#include "document/schema.h"
#include "shader/explain.h"
#include "syntax/reserved.h"

#define INPUTS "a_position a_normal a_uv a_tangent a_color a_uv2 a_joints a_weights a_model"
#define BLOCKS "Frame Object Light Lights Material"
#define TEXTURES                                                                                   \
    "diffuse_texture specular_texture emission_texture normal_texture occlusion_texture "          \
    "reflection_texture shadow_map"
#define ARRAYS "ambient_sh shadow_matrices joints lights"
#define TYPES "float int vec2 vec3 vec4 mat3 mat4"

// Our loose uniforms, by type.
// clang-format off
static const struct { const char *type, *names; } UNIFORMS[] = {
    {"mat4", "view_projection view model normal_matrix"},
    {"vec4", "viewport fog light_position diffuse_color uv_transform"},
    {"vec3", ("camera_position ambient_sky ambient_equator ambient_ground fog_color light_color light_direction "
              "specular_color ambient_color emission_color reflection_color outline_color")},
    {"vec2", "light_cone"},
    {"float", ("time shadow_offset light_range shininess specular_tint normal_scale cutoff occlusion_strength "
               "reflection_fresnel outline_width")},
    {"int", "light_count light_shadow_first light_shadow_count"},
};
// clang-format on

static const char *uniform_names(Arena *arena, const char *more) {
    Buffer names = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(UNIFORMS); i++)
        buffer_format(&names, "%s%s", i ? " " : "", UNIFORMS[i].names);
    buffer_format(&names, "%s%s", more[0] ? " " : "", more);
    return names.data;
}

static bool check_identifier(Task *task, const char *name, Place place) {
    return (text_is_identifier(text_of(name)) && !reserved_in_glsl(text_of(name)) &&
            !strstr(name, "__")) ||
           report(task, DIAG_BAD_NAME, place, "'%.100s' cannot be a name in GLSL", name);
}

// The entries whose keys are among `known`, or are any names if that is null.
static EntryList entries_of(Field field, const char *known) {
    EntryList kept = {0};
    StringList names = choices_list(&field.task->arena, known ? known : "");
    Map seen = {0};
    if (field.node->kind != NODE_MAPPING) {
        value_mismatch(field, "a mapping, as in 'name: value'");
        return kept;
    }
    EACH(const Entry, entry, field.node->entries) {
        const Node *first = map_get(&seen, hash_string(entry->key->text));
        map_put(&field.task->arena, &seen, hash_string(entry->key->text), entry->key);
        if (first)
            value_duplicate_key(field.task, entry->key, first);
        else if (known && !strings_contain(&names, entry->key->text))
            value_unknown_key(field.task, entry->key, field.name, &names, "");
        else if (known || check_identifier(field.task, entry->key->text, entry->key->place))
            PUSH(&field.task->arena, kept, *entry);
    }
    return kept;
}

// clang-format off
static const Key INPUT_KEYS[] = {
    {"name", KEY_TEXT, offsetof(InputRule, name), .help = "Its name in GLSL."},
    {"location", KEY_INTEGER, offsetof(InputRule, location), .most = 31, .help = "Its location."},
    {"semantic", KEY_TEXT, offsetof(InputRule, semantic), .help = "Its semantic in HLSL."},
};
static const Key SLOT_KEYS[] = {
    {"set", KEY_INTEGER, offsetof(SlotRule, set), .most = 31, .help = "Its descriptor set."},
    {"binding", KEY_INTEGER, offsetof(SlotRule, binding), .most = 1023, .help = "Its binding."},
    {"hlsl", KEY_INTEGER, offsetof(SlotRule, hlsl), .most = 15, .help = "Its register, and its sampler's in Metal too."},
    {"metal", KEY_INTEGER, offsetof(SlotRule, metal), .most = 30, .help = "Its index in Metal."},
};
// clang-format on
static const KeyTable INPUT_TABLE = {"an input", INPUT_KEYS, COUNT_OF(INPUT_KEYS)};
static const KeyTable SLOT_TABLE = {"a slot", SLOT_KEYS, COUNT_OF(SLOT_KEYS)};

static bool overlap(const InputRule *a, const InputRule *b) {
    uint32_t width = string_is(a->ours, "a_model") ? 4 : 1;
    return a->location != NOT_SAID && b->location >= a->location &&
           b->location < a->location + width;
}

static void read_inputs(Field field, void *value) {
    Conventions *conventions = value;
    Task *task = field.task;
    EntryList entries = entries_of(field, INPUTS);
    EACH(const Entry, entry, entries) {
        InputRule rule = {entry->key->text, entry->value->place, .location = NOT_SAID};
        Place places[COUNT_OF(INPUT_KEYS)] = {rule.place, rule.place, rule.place};
        if (entry->value->kind == NODE_SCALAR)
            rule.name = entry->value->text;
        else
            keys_read(task, &INPUT_TABLE, entry->value, &rule, places);
        if (rule.name)
            check_identifier(task, rule.name, places[0]);
        if (rule.semantic)
            check_identifier(task, rule.semantic, places[2]);
        EACH(const InputRule, other, conventions->inputs)
            if (overlap(&rule, other) || overlap(other, &rule))
                report(task, DIAG_CONFLICT, places[1], "%s has this location too", other->ours);
        PUSH(&task->arena, conventions->inputs, rule);
    }
}

static void read_slots(Field field, void *value) {
    Conventions *conventions = value;
    EntryList entries = entries_of(field, NULL);
    StringList ours = choices_list(&field.task->arena, BLOCKS " " TEXTURES);
    EACH(const Entry, entry, entries) {
        SlotRule rule = {entry->key->text, entry->key->place, NOT_SAID,
                         NOT_SAID,         NOT_SAID,          NOT_SAID};
        const char *nearest = spelling_nearest(rule.name, &ours);
        if (nearest && !strings_contain(&ours, rule.name))
            report(field.task, DIAG_NEAR_MISS, rule.place,
                   "'%s' is no block or texture of ours; did you mean '%s'?", rule.name, nearest);
        keys_read(field.task, &SLOT_TABLE, entry->value, &rule, (Place[COUNT_OF(SLOT_KEYS)]){0});
        PUSH(&field.task->arena, conventions->slots, rule);
    }
}

static void read_words(Field field, const char *known, HostWords *words) {
    EntryList entries = entries_of(field, known);
    EACH(const Entry, entry, entries) {
        HostWord word = {entry->key->text, .node = entry->value};
        if (value_text((Field){field.task, word.key, entry->value}, &word.text))
            PUSH(&field.task->arena, *words, word);
    }
}

static void read_names(Field field, void *value) {
    read_words(field, uniform_names(&field.task->arena, ARRAYS " " TEXTURES), value);
    EACH(const HostWord, word, *(HostWords *)value)
        check_identifier(field.task, word->text, word->node->place);
}

static void read_provides(Field field, void *value) {
    read_words(field, NULL, value);
    EACH(HostWord, word, *(HostWords *)value) {
        uint32_t type = 0;
        value_choice((Field){field.task, word->key, word->node}, TYPES, &type);
        word->text = choices_at(&field.task->arena, TYPES, type);
    }
}

static void read_values(Field field, void *value) {
    read_words(field, uniform_names(&field.task->arena, ""), value);
}

static void describe_rules(Json *json, const KeyTable *table) {
    json_open(json, NULL, '{');
    json_string(json, "type", "object");
    json_open(json, "additionalProperties", '{');
    json_open(json, "anyOf", '[');
    schema_mapping(json, table);
    if (table == &INPUT_TABLE)
        json_raw(json, NULL, "{\"type\": \"string\"}");
    json_close(json, ']');
    json_close(json, '}');
    json_close(json, '}');
}

static void describe_inputs(Json *json) {
    describe_rules(json, &INPUT_TABLE);
}

static void describe_slots(Json *json) {
    describe_rules(json, &SLOT_TABLE);
}

#define SCHEMA_WORDS "{\"type\": \"object\", \"additionalProperties\": " SCHEMA_TEXT "}"
const KeyForm INPUTS_FORM = {read_inputs, .describe = describe_inputs};
const KeyForm SLOTS_FORM = {read_slots, .describe = describe_slots};
const KeyForm NAMES_FORM = {read_names, SCHEMA_WORDS};
const KeyForm PROVIDES_FORM = {read_provides, SCHEMA_WORDS};
const KeyForm VALUES_FORM = {read_values, SCHEMA_WORDS};

static void claim(Task *task, Map *owners, const char *name, const char *owner, Place place) {
    const char *other = map_get(owners, hash_string(name));
    if (other)
        report(task, DIAG_CONFLICT, place, "'%s' is the name of %s too", name, other);
    map_put(&task->arena, owners, hash_string(name), owner);
}

// ES is the strictest of the languages that take them.
static void compile_value(Task *task, const Host *host, const HostWord *value, Stage stage) {
    Arena *arena = &task->arena;
    Buffer start = {.arena = arena};
    buffer_add_string(&start, "#version 300 es\nprecision highp float;\n");
    EACH(const HostWord, uniform, host->provides)
        buffer_format(&start, "uniform %s %s;\n", uniform->text, uniform->key);
    for (size_t i = 0; i < COUNT_OF(UNIFORMS); i++)
        if (text_in_words(text_of(value->key), UNIFORMS[i].names))
            buffer_format(&start, "void main() { %s sg_value = (", UNIFORMS[i].type);
    MappedText text = {.buffer.arena = arena};
    mapped_add_made(&text, buffer_text(&start), value->node->place);
    mapped_add_made(&text, text_of(value->text), value->node->place);
    mapped_add_made(&text, text_of("); }\n"), value->node->place);
    explain(task,
            &(Compilation){.text = mapped_text(&text),
                           .stage = stage,
                           .dialect = DIALECT_OPENGL,
                           .goal = GOAL_CHECK},
            &text, value->node->place);
}

void words_check(Task *task, const Host *host) {
    Map owners = {0};
    for (Text rest = text_of(BLOCKS); rest.size;)
        map_put(&task->arena, &owners, hash_text(text_cut(&rest, ' ')), "a block");
    EACH(const InputRule, rule, host->conventions.inputs)
        if (rule->name)
            claim(task, &owners, rule->name, rule->ours, rule->place);
    EACH(const HostWord, word, host->provides)
        claim(task, &owners, word->key, "a uniform under 'provides'", word->node->place);
    EACH(const HostWord, word, host->names) {
        claim(task, &owners, word->text, word->key, word->node->place);
        if (host_word(&host->values, word->key))
            report(task, DIAG_CONFLICT, word->node->place, "%s has a value too", word->key);
        else if (host->uniforms != UNIFORMS_LOOSE && !text_in_words(text_of(word->key), TEXTURES))
            report(task, DIAG_CONFLICT, word->node->place,
                   "a member of a block keeps its name; write 'uniforms: loose'");
    }
    EACH(const HostWord, value, host->values) {
        if (host->uniforms != UNIFORMS_LOOSE)
            report(task, DIAG_CONFLICT, value->node->place, "values need 'uniforms: loose'");
        else if (strpbrk(value->text, ";{}#"))
            value_mismatch((Field){task, value->key, value->node}, "one expression");
        for (size_t i = 0; i < 2 && !value->node->place.source->built_in && !task_failed(task); i++)
            compile_value(task, host, value, i ? STAGE_FRAGMENT : STAGE_VERTEX);
    }
}

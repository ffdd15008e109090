#include "check/ports.h"

typedef struct Lister {
    Arena *arena;
    const Shader *shader;
    Map names_read, members_read;
    Ports ports;
} Lister;

// A parameter or a local hides the input of its name from there to the end of the function.
static void note_reads(Lister *lister, const Item *function) {
    Map hidden = {0};
    for (const Token *token = function->name + 1; token < function->end; token++) {
        if (token->kind != TOKEN_WORD)
            continue;
        if (token_is(token - 1, "."))
            set_add(lister->arena, &lister->members_read, token->text);
        else if (token[-1].kind == TOKEN_WORD && !token_in(token - 1, "return else case do"))
            set_add(lister->arena, &hidden, token->text);
        else if (!set_has(&hidden, token->text))
            set_add(lister->arena, &lister->names_read, token->text);
    }
}

static void find_reads(Lister *lister) {
    Map reached = {0};
    set_add(lister->arena, &reached, text_of("main"));
    outline_reach(lister->arena, &lister->shader->outline, &reached);
    EACH(const Item, item, lister->shader->outline)
        if (item->kind == ITEM_FUNCTION && set_has(&reached, item->name->text))
            note_reads(lister, item);
    EACH(const Declaration, declaration, lister->shader->declarations)
        EACH(const Variable, variable, declaration->variables)
            tokens_add_words(lister->arena, &lister->names_read, variable->dimensions_end,
                             variable->end);
}

static uint32_t slots_of(const Lister *lister, const Declaration *typed, Dimensions dimensions) {
    enum { MOST = 1 << 12 };
    const Declaration *compound = declaration_struct(lister->shader, typed);
    Text type = typed->type->text;
    size_t matrix = text_find(type, 0, text_of("mat"));
    uint64_t slots =
        !compound && matrix + 3 < type.size ? (uint64_t)(type.data[matrix + 3] - '0') : 1;
    if (compound) {
        slots = 0;
        EACH(const Declaration, member, compound->members)
            EACH(const Variable, variable, member->variables)
                slots += slots < MOST ? slots_of(lister, member,
                                                 variable_dimensions(lister->arena, lister->shader,
                                                                     member, variable))
                                      : 0;
    } else if (type.data[0] == 'd' && strchr("34", type.data[type.size - 1])) {
        slots *= 2;
    }
    EACH(const uint32_t, length, dimensions)
        slots = slots > MOST ? slots : slots * (*length ? *length : 1);
    return slots > MOST ? MOST : (uint32_t)slots;
}

static Dimensions per_vertex_dimensions(const Lister *lister, const Declaration *declaration,
                                        const Variable *variable, bool is_arrayed) {
    Dimensions dimensions =
        variable_dimensions(lister->arena, lister->shader, declaration, variable);
    size_t dropped = is_arrayed && dimensions.count;
    return dropped ? (Dimensions){dimensions.items + 1, dimensions.count - 1, 0} : dimensions;
}

// `*location` runs on through a block's members, and is negative while none has been given.
static void add_port(Lister *lister, Port port, int32_t *location) {
    int32_t own = declaration_layout(lister->shader, port.typed, "location");
    int32_t component = declaration_layout(lister->shader, port.typed, "component");
    port.location = own >= 0 && port.variable == port.typed->variables.items ? own : *location;
    port.component = component < 0 ? 0 : component;
    port.type = type_signature(lister->arena, lister->shader, port.typed, port.dimensions);
    port.slots = slots_of(lister, port.typed, port.dimensions);
    *location =
        port.location < 0 || port.location > INT16_MAX ? -1 : port.location + (int32_t)port.slots;
    if (!token_in(port.variable->name, "gl_*"))
        PUSH(lister->arena, lister->ports, port);
}

static void add_block(Lister *lister, const Declaration *block, bool is_arrayed) {
    const Variable *instance = block->variables.items;
    Dimensions outer =
        instance ? per_vertex_dimensions(lister, block, instance, is_arrayed) : (Dimensions){0};
    int32_t location = declaration_layout(lister->shader, block, "location");
    EACH(const Declaration, member, block->members) {
        EACH(const Variable, variable, member->variables) {
            Text name = variable->name->text;
            Port port = {block,
                         member,
                         variable,
                         string_format(lister->arena, "%.*s.%.*s", TEXT_ARGS(block->type->text),
                                       TEXT_ARGS(name)),
                         variable_dimensions(lister->arena, lister->shader, member, variable),
                         .is_read = instance ? set_has(&lister->names_read, instance->name->text) &&
                                                   set_has(&lister->members_read, name)
                                             : set_has(&lister->names_read, name)};
            EACH(const uint32_t, length, outer)
                PUSH(lister->arena, port.dimensions, *length);
            add_port(lister, port, &location);
        }
    }
}

static bool has_vertex_dimension(const Declaration *declaration, Stage stage, bool inputs) {
    if (declaration_has(declaration, "patch"))
        return false;
    if (!inputs)
        return stage == STAGE_TESS_CONTROL || stage == STAGE_MESH;
    return (stage >= STAGE_TESS_CONTROL && stage <= STAGE_GEOMETRY) ||
           declaration_has(declaration, "pervertexEXT pervertexNV");
}

Map shader_reads(Arena *arena, const Shader *shader) {
    Lister lister = {.arena = arena, .shader = shader};
    find_reads(&lister);
    return lister.names_read;
}

Ports ports_of(Arena *arena, const Shader *shader, Stage stage, bool inputs) {
    Lister lister = {.arena = arena, .shader = shader};
    if (inputs)
        find_reads(&lister);
    const char *words = stage == STAGE_VERTEX ? (inputs ? "in attribute" : "out varying")
                                              : (inputs ? "in varying" : "out");
    EACH(const Declaration, declaration, shader->declarations) {
        if (!declaration_has(declaration, words))
            continue;
        bool is_arrayed = has_vertex_dimension(declaration, stage, inputs);
        if (declaration->is_block) {
            add_block(&lister, declaration, is_arrayed);
            continue;
        }
        int32_t location = -1;
        EACH(const Variable, variable, declaration->variables)
            add_port(&lister,
                     (Port){declaration, declaration, variable,
                            string_from(arena, variable->name->text),
                            per_vertex_dimensions(&lister, declaration, variable, is_arrayed),
                            .is_read = set_has(&lister.names_read, variable->name->text)},
                     &location);
    }
    return lister.ports;
}

const Port *port_source(const Ports *outputs, const Port *input) {
    EACH(const Port, output, *outputs)
        if (input->location >= 0 && output->location == input->location &&
            output->component == input->component)
            return output;
    EACH(const Port, output, *outputs)
        if ((input->location < 0 || output->location < 0) && string_is(output->name, input->name))
            return output;
    return NULL;
}

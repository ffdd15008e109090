#include "check/driver.h"

#include "check/ports.h"

static bool is_extension(const Token *token) {
    size_t at = 1;
    return token->kind == TOKEN_DIRECTIVE && text_is(lex_next(token->text, &at).text, "extension");
}

// Code in the prelude does not count: a host may well hoist the line above it.
static const char *late_extension(Text text, size_t prelude_lines) {
    for (; prelude_lines; prelude_lines--)
        text_cut(&text, '\n');
    bool has_code = false;
    for (size_t at = text_contains(text, "extension") ? 0 : text.size; at < text.size;) {
        Token token = lex_next(text, &at);
        if (has_code && is_extension(&token))
            return token.text.data;
        has_code = has_code || (token.kind != TOKEN_DIRECTIVE && token.kind != TOKEN_COMMENT);
    }
    return NULL;
}

static void check_extensions(const DriverCheck *check, Verdict *verdict) {
    const Unit *unit = verdict->unit;
    if (!late_extension(verdict->compilation.text, unit->prelude_lines))
        return;
    verdict_parse(&check->task->arena, verdict);
    const char *late = late_extension(verdict->shader.tokens.text, unit->prelude_lines);
    bool is_sure =
        unit->file->options.is_webgl || (verdict_es_version(verdict) && !verdict->version_is_guess);
    if (late)
        report(check->task, driver_kind(check, DIAG_DRIVER_ERROR, is_sure),
               verdict_place(verdict, &(Token){{late, 0}}),
               "#extension must come before all code, `precision` included; %s refuse it here",
               is_sure ? "drivers" : "some drivers");
}

void driver_check_stage(const DriverCheck *check, Verdict *verdict) {
    Text text = verdict->compilation.text;
    if (verdict->compilation.dialect == DIALECT_HLSL)
        return;
    if (verdict->compilation.dialect == DIALECT_OPENGL) {
        check_extensions(check, verdict);
        webgl_check(check, verdict);
    }
    if (text_find(text, text_find(text, 0, text_of("binding")) + 1, text_of("binding")) <
        text.size) {
        verdict_parse(&check->task->arena, verdict);
        bindings_check(check, verdict, verdict);
    }
}

static const char *precision_class(const Token *type) {
    return token_in(type, "float vec* mat*")        ? "float"
           : token_in(type, "int ivec* uint uvec*") ? "int"
                                                    : NULL;
}

// As written, or the default where it stands. A struct's is that of its members, in order.
static const char *precision_of(Arena *arena, const Verdict *verdict,
                                const Declaration *declaration, int depth) {
    const Declaration *compound = declaration_struct(&verdict->shader, declaration);
    StringList members = {0};
    for (size_t i = 0; compound && depth < 4 && i < compound->members.count; i++)
        PUSH(arena, members, precision_of(arena, verdict, &compound->members.items[i], depth + 1));
    if (compound || token_in(declaration->type, "bool bvec*"))
        return strings_join(arena, &members, ", ");
    for (const Token *token = declaration->first; token < declaration->type; token++)
        if (token_in(token, "highp mediump lowp"))
            return string_from(arena, token->text);
    const char *class = precision_class(declaration->type);
    const char *precision = !class                                   ? "lowp"
                            : verdict->unit->stage == STAGE_FRAGMENT ? "mediump"
                                                                     : "highp";
    EACH(const Item, item, verdict->shader.outline)
        if (item->first < declaration->first && token_is(item->first, "precision") &&
            (class ? token_is(item->first + 2, class)
                   : text_equal(item->first[2].text, declaration->type->text)))
            precision = string_from(arena, item->first[1].text);
    return precision;
}

// A name that OpenGL matches across stages: a loose uniform, or a member of a uniform block.
typedef struct Uniform {
    const Declaration *block, *typed;
    const Token *name;
} Uniform;

typedef LIST(Uniform) Uniforms;

static Uniforms uniforms_of(Arena *arena, const Shader *shader) {
    Uniforms uniforms = {0};
    EACH(const Declaration, declaration, shader->declarations) {
        if (!declaration_has(declaration, "uniform"))
            continue;
        const Declaration *block = declaration->is_block ? declaration : NULL;
        for (size_t i = 0; i < (block ? block->members.count : 1); i++) {
            const Declaration *typed = block ? &block->members.items[i] : declaration;
            EACH(const Variable, variable, typed->variables)
                PUSH(arena, uniforms, (Uniform){block, typed, variable->name});
        }
    }
    return uniforms;
}

typedef struct Pair {
    const DriverCheck *check;
    Task *task;
    const Verdict *earlier, *later;
} Pair;

static bool is_used(const Verdict *verdict, const Token *name) {
    return tokens_count(name + 1, verdict->shader.tokens.end, name->text);
}

static void compare_precisions(const Pair *pair, const Uniform *first, const Uniform *second) {
    Arena *arena = &pair->task->arena;
    const char *there = precision_of(arena, pair->earlier, first->typed, 0);
    const char *here = precision_of(arena, pair->later, second->typed, 0);
    if (string_is(here, there))
        return;
    bool is_webgl = pair->later->unit->file->options.is_webgl;
    bool both_use = is_used(pair->earlier, first->name) && is_used(pair->later, second->name);
    bool mesa_refuses = declaration_struct(&pair->later->shader, second->typed) ||
                        (!second->block && (both_use || verdict_es_version(pair->later) >= 300));
    bool is_sure =
        is_webgl ? both_use || second->block : mesa_refuses && !pair->later->version_is_guess;
    report(pair->task, driver_kind(pair->check, DIAG_QUALIFIER_MISMATCH, is_sure),
           verdict_place(pair->later, second->name),
           "'%.*s' is %s here, but %s in the %s stage; OpenGL ES %s link that",
           TEXT_ARGS(second->name->text), here, there, stage_name(pair->earlier->unit->stage),
           is_sure ? "will not" : "may not");
    report_note(pair->task, verdict_place(pair->earlier, first->name), "it is declared here");
}

static const char *home_of(Arena *arena, const Uniform *uniform) {
    return uniform->block
               ? string_format(arena, "in the block %.*s", TEXT_ARGS(uniform->block->type->text))
               : "a uniform of its own";
}

static void compare_uniforms(const Pair *pair) {
    Arena *arena = &pair->task->arena;
    Uniforms firsts = uniforms_of(arena, &pair->earlier->shader);
    Uniforms seconds = uniforms_of(arena, &pair->later->shader);
    // With no #version, a `precision` in one stage is the sign that both are ES.
    bool is_es = verdict_es_version(pair->later) &&
                 (verdict_es_version(pair->earlier) || pair->earlier->version_is_guess);
    EACH(const Uniform, second, seconds) {
        EACH(const Uniform, first, firsts) {
            if (!text_equal(first->name->text, second->name->text))
                continue;
            const char *here = home_of(arena, second);
            const char *there = home_of(arena, first);
            bool is_global = !(first->block && first->block->variables.count) &&
                             !(second->block && second->block->variables.count);
            if (string_is(here, there) && is_es) {
                compare_precisions(pair, first, second);
            } else if (!string_is(here, there) && is_global) {
                report(pair->task, driver_kind(pair->check, DIAG_TYPE_MISMATCH, true),
                       verdict_place(pair->later, second->name),
                       "'%.*s' is %s here, but %s in the %s stage", TEXT_ARGS(second->name->text),
                       here, there, stage_name(pair->earlier->unit->stage));
                report_note(pair->task, verdict_place(pair->earlier, first->name),
                            "it is declared here");
            }
        }
    }
}

static const char *interpolation_of(const Port *port) {
    for (const Declaration *holder = port->typed; holder;
         holder = holder == port->declaration ? NULL : port->declaration) {
        if (declaration_has(holder, "flat"))
            return "flat";
        if (declaration_has(holder, "noperspective"))
            return "noperspective";
    }
    return "smooth";
}

// From GLSL 440 on, the fragment stage alone decides.
static void compare_interpolation(const Pair *pair) {
    Arena *arena = &pair->task->arena;
    const Unit *writer = pair->earlier->unit;
    const Unit *reader = pair->later->unit;
    if (reader->version >= 440 || writer->version >= 440)
        return;
    Ports outputs = ports_of(arena, &pair->earlier->shader, writer->stage, false);
    Ports inputs = ports_of(arena, &pair->later->shader, reader->stage, true);
    EACH(const Port, input, inputs) {
        const Port *output = port_source(&outputs, input);
        if (!output || string_is(interpolation_of(input), interpolation_of(output)))
            continue;
        report(pair->task,
               driver_kind(pair->check, DIAG_QUALIFIER_MISMATCH, !pair->later->version_is_guess),
               verdict_place(pair->later, input->variable->name),
               "'%s' is %s here, but %s in the %s stage; only from GLSL 440 on may they differ",
               input->name, interpolation_of(input), interpolation_of(output),
               stage_name(writer->stage));
        report_note(pair->task, verdict_place(pair->earlier, output->variable->name),
                    "it is declared here");
    }
}

static bool compare_versions(const Pair *pair) {
    const Unit *first = pair->earlier->unit;
    const Unit *second = pair->later->unit;
    bool are_known = first->file->options.is_webgl ||
                     (!pair->earlier->version_is_guess && !pair->later->version_is_guess);
    if (!are_known || verdict_es_version(pair->earlier) == verdict_es_version(pair->later))
        return true;
    report(pair->task, driver_kind(pair->check, DIAG_QUALIFIER_MISMATCH, true),
           unit_version_place(second),
           "this stage and the %s stage have different versions; in OpenGL ES, all of a program's "
           "must be the same",
           stage_name(first->stage));
    report_note(pair->task, unit_version_place(first), "this is the %s stage",
                stage_name(first->stage));
    return false;
}

void driver_check_pair(const DriverCheck *check, const Verdict *earlier, const Verdict *later,
                       bool feeds) {
    Pair pair = {check, check->task, earlier, later};
    if (later->compilation.dialect == DIALECT_HLSL)
        return;
    bindings_check(check, earlier, later);
    if (earlier->compilation.dialect != DIALECT_OPENGL ||
        later->compilation.dialect != DIALECT_OPENGL || !compare_versions(&pair))
        return;
    compare_uniforms(&pair);
    if (feeds)
        compare_interpolation(&pair);
}

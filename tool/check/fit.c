#include "check/ports.h"

#include "base/spelling.h"
#include "check/hlsl.h"

typedef struct Fitter {
    Task *task; // null to say nothing
    Arena *arena;
    const Verdict *writer, *reader;
    Ports outputs;
} Fitter;

// A length that could not be worked out may be any.
static bool types_agree(const char *a, const char *b) {
    return string_is(a, b) || ((strstr(a, "[]") || strstr(b, "[]")) && strchr(a, '[') &&
                               strncmp(a, b, strcspn(a, "[") + 1) == 0);
}

static bool compare(const Fitter *fitter, const char *name, const Token *read,
                    const char *read_type, const Token *written, const char *written_type) {
    if (types_agree(read_type, written_type))
        return true;
    if (fitter->task) {
        report(fitter->task, DIAG_TYPE_MISMATCH, verdict_place(fitter->reader, read),
               "'%s' is %s here, but %s in the %s stage", name, read_type, written_type,
               stage_name(fitter->writer->unit->stage));
        report_note(fitter->task, verdict_place(fitter->writer, written), "it is declared here");
    }
    return false;
}

static bool is_covered(const Ports *outputs, const Port *input) {
    EACH(const Port, output, *outputs)
        if (output->location >= 0 && input->location > output->location &&
            input->location < output->location + (int32_t)output->slots)
            return true;
    return false;
}

static void report_unmatched(const Fitter *fitter, const Port *input) {
    StringList names = {0};
    EACH(const Port, output, fitter->outputs)
        PUSH(fitter->arena, names, output->name);
    const char *nearest = spelling_nearest(input->name, &names);
    const char *stage = stage_name(fitter->writer->unit->stage);
    Place place = verdict_place(fitter->reader, input->variable->name);
    if (input->location >= 0)
        report(fitter->task, DIAG_UNMATCHED_INPUT, place,
               "'%s' is read from location %d, which the %s stage does not write", input->name,
               input->location, stage);
    else
        report(fitter->task, DIAG_UNMATCHED_INPUT, place,
               "'%s' is read, but the %s stage has no output of that name", input->name, stage);
    EACH(const Port, output, fitter->outputs) {
        if (output->name == nearest) {
            const char *where =
                input->location >= 0
                    ? string_format(fitter->arena, " at location %d", output->location)
                    : "";
            report_note(fitter->task, verdict_place(fitter->writer, output->variable->name),
                        "it writes '%s'%s", nearest, where);
            return;
        }
    }
    report_note(fitter->task, fitter->writer->unit->main, "this is the %s stage", stage);
}

static bool fits_input(const Fitter *fitter, const Port *input) {
    const Port *output = port_source(&fitter->outputs, input);
    if (!output) {
        bool is_fine = !input->is_read || is_covered(&fitter->outputs, input);
        if (!is_fine && fitter->task)
            report_unmatched(fitter, input);
        return is_fine;
    }
    // By name OpenGL refuses to link even what is never read; by location nothing looks.
    bool is_by_name = input->location < 0 || output->location < 0;
    if (!is_by_name && !input->is_read)
        return true;
    return compare(fitter, input->name, input->variable->name, input->type, output->variable->name,
                   output->type);
}

// OpenGL wants a block that is matched by name to list the same members in the same order.
static bool compare_blocks(const Fitter *fitter, const Declaration *read,
                           const Declaration *written) {
    Arena *arena = fitter->arena;
    return compare(fitter, string_from(arena, read->type->text), read->type,
                   type_signature(arena, &fitter->reader->shader, read, (Dimensions){0}),
                   written->type,
                   type_signature(arena, &fitter->writer->shader, written, (Dimensions){0}));
}

static bool fits_block(const Fitter *fitter, const Port *input) {
    const Port *output = port_source(&fitter->outputs, input);
    return !output || !input->declaration->is_block || input->location >= 0 ||
           compare_blocks(fitter, input->declaration, output->declaration);
}

static bool is_loose_uniform(const Declaration *declaration) {
    return !declaration->is_block && declaration_has(declaration, "uniform");
}

static const char *variable_type(const Fitter *fitter, const Verdict *verdict,
                                 const Declaration *declaration, const Variable *variable) {
    return type_signature(
        fitter->arena, &verdict->shader, declaration,
        variable_dimensions(fitter->arena, &verdict->shader, declaration, variable));
}

static bool fits_uniform(const Fitter *fitter, const Declaration *declaration,
                         const Variable *variable) {
    EACH(const Declaration, other, fitter->writer->shader.declarations)
        EACH(const Variable, twin, other->variables)
            if (text_equal(twin->name->text, variable->name->text) && is_loose_uniform(other) &&
                declaration_layout(&fitter->writer->shader, other, "binding") < 0)
                return compare(fitter, string_from(fitter->arena, variable->name->text),
                               variable->name,
                               variable_type(fitter, fitter->reader, declaration, variable),
                               twin->name, variable_type(fitter, fitter->writer, other, twin));
    return true;
}

static size_t width_of(const Token *type) {
    char last = type->text.data[type->text.size - 1];
    return last >= '2' && last <= '4' ? (size_t)(last - '0') : 1;
}

static bool semantic_fits(const Fitter *fitter, const Semantic *input, const Semantics *outputs) {
    const Semantic *source = NULL;
    EACH(const Semantic, output, *outputs) {
        bool is_by_location = input->location >= 0 && output->location >= 0;
        if (is_by_location ? output->location == input->location
                           : output->word && string_is(output->word, input->word))
            source = output;
    }
    bool fits = source && width_of(source->type) >= width_of(input->type) &&
                (token_in(source->type, "int* uint*") == token_in(input->type, "int* uint*"));
    if (fits || !fitter->task)
        return fits;
    if (source)
        return compare(fitter, string_from(fitter->arena, input->name->text), input->name,
                       string_from(fitter->arena, input->type->text), source->name,
                       string_from(fitter->arena, source->type->text));
    report(fitter->task, DIAG_UNMATCHED_INPUT, verdict_place(fitter->reader, input->name),
           "'%.*s' is read from %s, which the vertex stage does not write",
           TEXT_ARGS(input->name->text),
           input->location >= 0 ? string_format(fitter->arena, "location %d", input->location)
                                : input->word);
    report_note(fitter->task, fitter->writer->unit->main, "this is the vertex stage");
    return false;
}

// HLSL matches by semantic, and a stage may read fewer components than it is given.
static bool semantics_fit(const Fitter *fitter) {
    HlslEntry writer;
    HlslEntry reader;
    const Tokens *tokens = &fitter->reader->shader.tokens;
    if (!hlsl_entry_called(fitter->arena, &fitter->writer->shader.outline,
                           fitter->writer->unit->entry, &writer) ||
        !hlsl_entry_called(fitter->arena, &fitter->reader->shader.outline,
                           fitter->reader->unit->entry, &reader))
        return true;
    bool fits = true;
    EACH(const Semantic, input, reader.inputs)
        if (input->word && !text_in_words(text_of(input->word), "SV_* VFACE* VPOS* POSITION0") &&
            tokens_count(input->name + 1, tokens->end, input->name->text))
            fits = semantic_fits(fitter, input, &writer.outputs) && fits;
    return fits;
}

bool stages_fit(Task *task, Arena *arena, const Verdict *writer, const Verdict *reader) {
    if (reader->unit->file->is_hlsl)
        return semantics_fit(&(Fitter){task, arena, writer, reader});
    Fitter fitter = {task, arena, writer, reader,
                     ports_of(arena, &writer->shader, writer->unit->stage, false)};
    Ports inputs = ports_of(arena, &reader->shader, reader->unit->stage, true);
    bool fits = true;
    EACH(const Port, input, inputs)
        fits = fits_input(&fitter, input) && fits;
    EACH(const Port, input, inputs)
        fits = fits && fits_block(&fitter, input);
    return fits;
}

// A block with a binding may be Vulkan's, where its name means nothing.
static bool is_matched_by_name(const Verdict *verdict, const Declaration *block) {
    return block->is_block && declaration_has(block, "uniform") &&
           verdict->compilation.dialect == DIALECT_OPENGL &&
           declaration_layout(&verdict->shader, block, "binding") < 0;
}

static void compare_uniform_block(const Fitter *fitter, const Declaration *block) {
    EACH(const Declaration, other, fitter->writer->shader.declarations)
        if (is_matched_by_name(fitter->writer, other) &&
            text_equal(other->type->text, block->type->text))
            compare_blocks(fitter, block, other);
}

void stages_compare_uniforms(Task *task, const Verdict *earlier, const Verdict *later) {
    Fitter fitter = {task, &task->arena, earlier, later};
    EACH(const Declaration, declaration, later->shader.declarations) {
        if (is_matched_by_name(later, declaration))
            compare_uniform_block(&fitter, declaration);
        for (size_t i = 0; is_loose_uniform(declaration) && i < declaration->variables.count; i++)
            fits_uniform(&fitter, declaration, &declaration->variables.items[i]);
    }
}

// What FXC asks of an entry point.
#include "base/spelling.h"
#include "hlsl/hlsl.h"

#include <stdlib.h>

#define SYSTEM_VALUES                                                                              \
    "SV_POSITION SV_TARGET SV_DEPTH SV_DEPTHGREATEREQUAL SV_DEPTHLESSEQUAL SV_COVERAGE "           \
    "SV_INNERCOVERAGE SV_STENCILREF SV_VERTEXID SV_INSTANCEID SV_PRIMITIVEID SV_ISFRONTFACE "      \
    "SV_SAMPLEINDEX SV_CLIPDISTANCE SV_CULLDISTANCE SV_RENDERTARGETARRAYINDEX "                    \
    "SV_VIEWPORTARRAYINDEX SV_DISPATCHTHREADID SV_GROUPID SV_GROUPINDEX SV_GROUPTHREADID "         \
    "SV_DOMAINLOCATION SV_GSINSTANCEID SV_OUTPUTCONTROLPOINTID SV_TESSFACTOR SV_INSIDETESSFACTOR " \
    "SV_VIEWID SV_BARYCENTRICS SV_SHADINGRATE"
#define PIXEL_OUTPUTS "SV_TARGET SV_DEPTH* SV_COVERAGE SV_STENCILREF COLOR DEPTH"

typedef struct Signature {
    HlslFaults *faults;
    EntryKind kind;
    bool is_output;
    Map taken;
    size_t count;
} Signature;

static void check_semantic(Signature *signature, const Lexeme *semantic) {
    Arena *arena = signature->faults->arena;
    char *word = string_upper(arena, string_from(arena, semantic->text));
    size_t size = strlen(word);
    while (size && is_digit(word[size - 1]))
        size--;
    unsigned long index = strtoul(word + size, NULL, 10);
    word[size] = '\0';
    if (text_starts_with(text_of(word), "SV_") && !text_in_words(text_of(word), SYSTEM_VALUES)) {
        StringList known = choices_list(arena, SYSTEM_VALUES);
        fault_add(signature->faults, DIAG_SHADER_ERROR, semantic,
                  "there is no system value '%.*s'%s", TEXT_ARGS(semantic->text),
                  spelling_hint(arena, word, &known));
    } else if (signature->is_output && signature->kind == ENTRY_PIXEL &&
               !text_in_words(text_of(word), PIXEL_OUTPUTS)) {
        fault_add(signature->faults, DIAG_SHADER_ERROR, semantic,
                  "a fragment function writes SV_Target or SV_Depth, not '%.*s'",
                  TEXT_ARGS(semantic->text));
    } else if (signature->is_output &&
               !set_add(arena, &signature->taken,
                        text_of(string_format(arena, "%s %lu", word, index)))) {
        fault_add(signature->faults, DIAG_SHADER_ERROR, semantic,
                  "two outputs have the semantic %s%lu", word, index);
    }
}

static void check_field(Signature *signature, const HlslField *field) {
    enum { MOST_FIELDS = 1024 };
    HlslType type = field->type;
    while (type.kind == KIND_ARRAY)
        type = *type.element;
    if (field->is_uniform || field->is_method || ++signature->count > MOST_FIELDS)
        return;
    if (field->semantic)
        check_semantic(signature, field->semantic);
    else if (type.kind == KIND_NUMBER)
        fault_add(signature->faults, DIAG_SHADER_ERROR, field->name,
                  "'%.*s' needs a semantic, as in ': %s'", TEXT_ARGS(field->name->text),
                  signature->kind == ENTRY_COMPUTE                         ? "SV_DispatchThreadID"
                  : signature->kind == ENTRY_PIXEL && signature->is_output ? "SV_Target"
                                                                           : "TEXCOORD0");
    else if (type.kind == KIND_STRUCT)
        EACH(const HlslField, member, type.compound->members)
            check_field(signature, member);
}

// A function that is merely called may have its result dropped, and then FXC does not mind.
static void check_gradients(HlslFaults *faults, const HlslFunction *function, DiagnosticKind kind,
                            Map *seen) {
    Hash key = {0, (uintptr_t)function / sizeof(void *)};
    if (map_get(seen, key) || seen->count > UINT8_MAX)
        return;
    map_put(faults->arena, seen, key, function);
    if (function->gradient)
        fault_add(faults, kind, function->gradient,
                  "'%.*s' needs neighbouring pixels, which only a fragment function has; to read a "
                  "texture here, use tex2Dlod or SampleLevel",
                  TEXT_ARGS(function->gradient->text));
    EACH(const HlslFunction *const, callee, function->callees)
        check_gradients(faults, *callee, DIAG_SHADER_WARNING, seen);
}

void hlsl_check_entry(HlslFaults *faults, const HlslFunction *entry, EntryKind kind) {
    if (kind == ENTRY_OTHER)
        return;
    Signature inputs = {faults, .kind = kind};
    Signature outputs = {faults, kind, .is_output = true};
    EACH(const HlslField, parameter, entry->parameters)
        check_field(parameter->is_out ? &outputs : &inputs, parameter);
    check_field(&outputs, &entry->result);
    if (kind == ENTRY_COMPUTE && !entry->has_thread_count)
        fault_add(faults, DIAG_SHADER_ERROR, entry->result.name,
                  "a kernel needs [numthreads(x, y, z)]");
    if (kind != ENTRY_PIXEL)
        check_gradients(faults, entry, DIAG_SHADER_ERROR, &(Map){0});
}

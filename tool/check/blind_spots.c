#include "check/blind_spots.h"

#include "shader/log.h"
#include "syntax/lexer.h"

static bool report_unknown_extension(Task *task, const Unit *unit, Text log) {
    const char *marker = "extension not supported: ";
    size_t at = text_find(log, 0, text_of(marker));
    if (at == log.size)
        return false;
    size_t offset = at + strlen(marker);
    Text name = lex_next(log, &offset).text;
    Place place = mapped_find_user_word(&unit->text, name);
    report(task, DIAG_NOT_CHECKED, place.source ? place : unit->main,
           "this glslang does not know %.*s, so it cannot judge what uses it", TEXT_ARGS(name));
    return true;
}

// glslang knows these by name, or not at all, yet rejects valid uses of them.
static bool report_blind_spot(Task *task, const Unit *unit) {
    const char *words =
        unit->file->is_hlsl
            ? "NonUniformResourceIndex RaytracingAccelerationStructure RayQuery TraceRay "
              "CallShader "
              "DispatchMesh SetMeshOutputCounts ResourceDescriptorHeap SV_RayPayload raypayload "
              "SV_Barycentrics SV_ShadingRate RawBufferLoad BufferPointer CheckAccessFullyMapped "
              "template shader"
            : "GL_ARB_bindless_texture";
    for (Text rest = text_of(words); rest.size;) {
        Text word = text_cut(&rest, ' ');
        Place place = mapped_find_user_word(&unit->text, word);
        // Only as an attribute is `shader` a sign.
        if (place.source &&
            (!text_is(word, "shader") || text_contains(mapped_text(&unit->text), "[shader("))) {
            report(task, DIAG_NOT_CHECKED, place, "glslang cannot judge a shader that uses '%.*s'",
                   TEXT_ARGS(word));
            return true;
        }
    }
    return false;
}

// OpenGL links several files into one stage, so a function may be defined in another.
static bool links_elsewhere(Task *task, const Unit *unit, const Compilation *compilation,
                            Text log) {
    if (compilation->dialect != DIALECT_OPENGL || unit->is_es ||
        !text_contains(log, "No function definition (body) found"))
        return false;
    size_t line;
    Text name = log_quoted_word(log_first_error(&task->arena, log, &line));
    Place place = mapped_find_user_word(&unit->text, name);
    report(task, DIAG_NOT_CHECKED, place.source ? place : unit->main,
           "'%.*s' has no body here; the program must link a file that defines it",
           TEXT_ARGS(name));
    return true;
}

bool blind_spot_report(Task *task, const Unit *unit, const Compilation *compilation,
                       const Compiled *compiled) {
    return report_unknown_extension(task, unit, compiled->log) ||
           (!compiled->succeeded && report_blind_spot(task, unit)) ||
           links_elsewhere(task, unit, compilation, compiled->log);
}

#include "check/detect.h"

#include "base/path.h"
#include "check/hlsl.h"
#include "check/host.h"
#include "shader/file_name.h"

#include <stdlib.h>

typedef struct Clue {
    Stage stage;
    const char *words;
} Clue;

// The first row with a word in the text wins, so the rarer stages stand first.
static const Clue CONTENT_CLUES[] = {
    {STAGE_MESH, "SetMeshOutputsEXT gl_MeshVerticesEXT gl_MeshVerticesNV"},
    {STAGE_TASK, "EmitMeshTasksEXT gl_TaskCountNV"},
    {STAGE_COMPUTE,
     "local_size_x local_size_x_id gl_GlobalInvocationID gl_LocalInvocationID numthreads"},
    {STAGE_INTERSECTION, "reportIntersectionEXT"},
    {STAGE_ANY_HIT, "ignoreIntersectionEXT terminateRayEXT"},
    {STAGE_CLOSEST_HIT, "hitAttributeEXT gl_HitTEXT"},
    {STAGE_CALLABLE, "callableDataInEXT"},
    {STAGE_MISS, "rayPayloadInEXT"},
    {STAGE_RAY_GENERATION, "gl_LaunchIDEXT rayPayloadEXT"},
    {STAGE_GEOMETRY, "EmitVertex EmitStreamVertex maxvertexcount"},
    {STAGE_TESS_EVALUATION, "gl_TessCoord SV_DomainLocation"},
    {STAGE_TESS_CONTROL, "gl_out gl_TessLevelOuter patchconstantfunc"},
    {STAGE_VERTEX, "gl_Position gl_PointSize gl_VertexID gl_VertexIndex attribute"},
    {STAGE_FRAGMENT, "gl_FragColor gl_FragCoord gl_FragData gl_FragDepth discard SV_Target "
                     "SV_Target0 SV_TARGET SV_TARGET0"},
    {STAGE_VERTEX, "SV_Position SV_POSITION"},
    {STAGE_FRAGMENT, "out varying"},
};

// Macros that pick one stage out of a file that holds several.
static const Clue MACRO_CLUES[] = {
    {STAGE_VERTEX, "VERTEX VERTEX_SHADER VERTEX_STAGE VERT VS _VERTEX_ COMPILING_VS "
                   "SHADER_STAGE_VERTEX TYPE_VERTEX"},
    {STAGE_GEOMETRY, "GEOMETRY GEOMETRY_SHADER GEOMETRY_STAGE GEOM GS _GEOMETRY_ COMPILING_GS "
                     "SHADER_STAGE_GEOMETRY"},
    {STAGE_FRAGMENT, "FRAGMENT FRAGMENT_SHADER FRAGMENT_STAGE FRAG FS PIXEL PIXEL_SHADER "
                     "_FRAGMENT_ COMPILING_FS SHADER_STAGE_FRAGMENT TYPE_FRAGMENT"},
};

#define VULKAN_WORDS                                                                               \
    "gl_VertexIndex gl_InstanceIndex push_constant constant_id input_attachment_index "            \
    "subpassInput subpassInputMS GL_EXT_nonuniform_qualifier GL_EXT_buffer_reference "             \
    "GL_EXT_buffer_reference2 GL_EXT_debug_printf GL_EXT_multiview GL_EXT_scalar_block_layout "    \
    "GL_KHR_vulkan_glsl GL_EXT_samplerless_texture_functions"
#define VULKAN_1_1_WORDS "GL_KHR_shader_subgroup_*"
#define VULKAN_1_2_WORDS "GL_EXT_ray_* GL_EXT_mesh_shader GL_NV_ray_tracing"

static const char *find_entry(Text text, const char *entry, bool is_hlsl) {
    Token before = {0};
    for (size_t at = 0; at < text.size;) {
        Token token = lex_next(text, &at);
        size_t after = at;
        bool follows_type = is_hlsl ? before.kind == TOKEN_WORD : token_in(&before, "void int");
        if (follows_type && token_is(&token, entry) && text_is(lex_next(text, &after).text, "("))
            return token.text.data;
        // In a macro it still counts, and so it does in a comment that is never closed.
        bool hides_code = token.kind == TOKEN_DIRECTIVE || token_is_open_comment(&token);
        if (hides_code && text_contains(token.text, "void main("))
            return token.text.data;
        before = token.kind == TOKEN_COMMENT ? before : token;
    }
    return NULL;
}

static Place detect_entry(const MappedText *text, const char *entry, bool is_hlsl) {
    const char *at = find_entry(mapped_text(text), entry, is_hlsl);
    return at ? mapped_place(text, at) : (Place){0};
}

// A stage's main may be in the very include that is missing.
static bool may_lack_its_main(const ShaderFile *file, const MappedText *text) {
    Arena scratch = {0};
    bool is_named = shader_name_of(&scratch, file->path).stage != STAGE_UNKNOWN;
    arena_free(&scratch);
    return include_has_deferred(mapped_text(text)) && !text_ends_with(text_of(file->path), ".cs") &&
           (is_named || text_starts_with(text_trim(mapped_text(text)), "#version"));
}

bool detect_may_hold_stage(const ShaderFile *file, const MappedText *text) {
    return file->is_hlsl || find_entry(mapped_text(text), "main", false) ||
           find_entry(mapped_text(&file->prelude), "main", false) ||
           find_entry(mapped_text(&file->epilogue), "main", false) || may_lack_its_main(file, text);
}

static Stage stage_by_content(const Map *words) {
    for (const Clue *clue = CONTENT_CLUES; clue < CONTENT_CLUES + COUNT_OF(CONTENT_CLUES); clue++)
        for (Text rest = text_of(clue->words); rest.size;)
            if (set_has(words, text_cut(&rest, ' ')))
                return clue->stage;
    return STAGE_UNKNOWN;
}

static Stage guess_stage(Arena *arena, const char *path, const Tokens *tokens) {
    Stage named = shader_name_of(arena, path).stage;
    bool may_mean_control = text_ends_with(text_of(path), ".cs");
    if (named != STAGE_UNKNOWN && !may_mean_control)
        return named;
    Map words = {0};
    tokens_add_words(arena, &words, tokens->first, tokens->end);
    Stage shown = stage_by_content(&words);
    const char *family = NULL;
    Stage ending = shader_stem_stage(arena, shader_name_of(arena, path).stem, &family);
    shown = shown == STAGE_UNKNOWN ? ending : shown;
    return named == STAGE_UNKNOWN || shown == STAGE_TESS_CONTROL ? shown : named;
}

static void note_word(Unit *unit, const Token *token) {
    bool is_separate_texture = token_in(token, "sampler texture2D textureCube texture3D") &&
                               token_is(token - 1, "uniform");
    bool is_set = token_is(token, "set") && token_is(token + 1, "=") &&
                  (token_is(token - 1, "(") || token_is(token - 1, ","));
    uint32_t minor = token_in(token, VULKAN_1_2_WORDS) ? 2 : token_in(token, VULKAN_1_1_WORDS);
    unit->vulkan_minor = minor > unit->vulkan_minor ? minor : unit->vulkan_minor;
    unit->names_set = unit->names_set || is_set;
    unit->looks_vulkan = unit->looks_vulkan || is_separate_texture || is_set || minor == 2 ||
                         token_in(token, VULKAN_WORDS);
    unit->is_es = unit->is_es || (!unit->version && token_is(token, "precision"));
}

// Returns the stage that a #pragma shader_stage names.
static Stage note_directive(Arena *arena, Unit *unit, const Token *directive) {
    Tokens line = lex_directive(arena, directive);
    if (token_is(line.first, "version") && !unit->version) {
        unit->version = (uint32_t)strtoul(line.first[1].text.data, NULL, 10);
        unit->is_es = unit->version == 100 || token_is(line.first + 2, "es");
    } else if (token_is(line.first, "extension")) {
        note_word(unit, line.first + 1);
    } else if (token_is(line.first, "pragma") && token_is(line.first + 1, "shader_stage")) {
        return stage_called(string_from(arena, line.first[3].text));
    }
    return STAGE_UNKNOWN;
}

static bool looks_like_hlsl(const Tokens *tokens) {
    for (const Token *token = tokens->first; token < tokens->end; token++)
        if ((token_in(token, "SV_* register") && token_is(token - 1, ":")) ||
            (token_in(token, "numthreads shader maxvertexcount vk") && token_is(token - 1, "[")))
            return true;
    return false;
}

// `certain` is a stage that overrides whatever the text and the name say.
static void add_unit(ShaderFile *file, Unit unit, const char *entry, Stage certain) {
    Arena scratch = {0};
    host_dress(file, &unit);
    Tokens tokens = lex(&scratch, mapped_text(&unit.text));
    unit.file = file;
    unit.entry = entry;
    unit.stage = certain;
    unit.main = detect_entry(&unit.text, entry, file->is_hlsl);
    bool lacks_main = !unit.main.source && (may_lack_its_main(file, &unit.text) || file->is_hlsl);
    if (lacks_main || (unit.main.source && unit.main.source->built_in))
        unit.main = (Place){file->source, 0};
    for (const Token *token = tokens.first; token < tokens.end; token++) {
        Stage named =
            token->kind == TOKEN_DIRECTIVE ? note_directive(&scratch, &unit, token) : STAGE_UNKNOWN;
        unit.stage = unit.stage == STAGE_UNKNOWN ? named : unit.stage;
        if (token->kind == TOKEN_WORD)
            note_word(&unit, token);
        if (token_is(token, "subroutine") && !unit.subroutine.source &&
            token[-1].kind != TOKEN_WORD &&
            (token[1].kind == TOKEN_WORD || token_is(token + 1, "(")))
            unit.subroutine = mapped_place(&unit.text, token->text.data);
    }
    if (unit.stage == STAGE_UNKNOWN)
        unit.stage = guess_stage(&scratch, file->path, &tokens);
    if (unit.stage == STAGE_UNKNOWN && lacks_main)
        unit.stage = STAGE_FRAGMENT;
    bool is_disguised_hlsl = !file->is_hlsl && !unit.version && looks_like_hlsl(&tokens);
    arena_free(&scratch);
    if (unit.main.source && is_disguised_hlsl)
        file->skip = SKIP_NOT_CHECKED;
    if (unit.main.source && is_disguised_hlsl)
        report(&file->task, DIAG_NOT_CHECKED, unit.main,
               "this is HLSL, which is checked only in files that end in .hlsl or .fx");
    else if (unit.main.source && unit.stage == STAGE_UNKNOWN)
        report(&file->task, DIAG_UNKNOWN_STAGE, unit.main,
               "cannot tell this shader's stage; name it like x.vert.%s, add #pragma "
               "shader_stage(vertex), or pass --stage",
               file->is_hlsl ? "hlsl" : "glsl");
    else if (unit.main.source)
        PUSH(&file->task.arena, file->units, unit);
}

// `#shader vertex`, `#type vertex` or `#[vertex]`
static Stage section_stage(Arena *arena, const Token *token) {
    if (token->kind != TOKEN_DIRECTIVE)
        return STAGE_UNKNOWN;
    Tokens line = lex_directive(arena, token);
    bool is_marker = token_in(line.first, "shader type") || token_is(line.first, "[");
    return is_marker ? stage_called(token_is(line.first + 1, "pixel")
                                        ? "frag"
                                        : string_from(arena, line.first[1].text))
                     : STAGE_UNKNOWN;
}

static bool add_sections(ShaderFile *file, const MappedText *text, const Tokens *tokens,
                         Arena *scratch) {
    const Token *marker = NULL;
    for (const Token *token = tokens->first; token <= tokens->end; token++) {
        if (token < tokens->end && section_stage(scratch, token) == STAGE_UNKNOWN)
            continue;
        if (marker) {
            Unit unit = {.text.buffer.arena = &file->task.arena};
            const char *start = marker[1].text.data;
            mapped_add_part(&unit.text, text, (Text){start, (size_t)(token->text.data - start)});
            add_unit(file, unit, "main", section_stage(scratch, marker));
        }
        marker = token < tokens->end ? token : marker;
    }
    return marker != NULL;
}

static bool add_conditional_stages(ShaderFile *file, const MappedText *text, const Tokens *tokens,
                                   Arena *scratch) {
    const char *macros[STAGE_UNKNOWN] = {0};
    Map defined = {0}; // a file that sets such a macro itself has chosen its stage
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        Tokens line = token->kind == TOKEN_DIRECTIVE ? lex_directive(scratch, token) : (Tokens){0};
        if (line.first && token_is(line.first, "define") && !macros[STAGE_VERTEX] &&
            !macros[STAGE_FRAGMENT])
            set_add(scratch, &defined, line.first[1].text);
        for (const Token *word = line.first;
             line.first && word < line.end && token_in(line.first, "if ifdef elif"); word++)
            for (const Clue *clue = MACRO_CLUES; clue < MACRO_CLUES + COUNT_OF(MACRO_CLUES); clue++)
                if (token_in(word, clue->words) && !set_has(&defined, word->text))
                    macros[clue->stage] = string_from(&file->task.arena, word->text);
    }
    bool holds_several = macros[STAGE_VERTEX] && macros[STAGE_FRAGMENT] &&
                         tokens_count(tokens->first, tokens->end, text_of("main")) > 1;
    for (Stage stage = 0; holds_several && stage < STAGE_UNKNOWN; stage++)
        if (macros[stage])
            add_unit(file, (Unit){.text = *text, .define = macros[stage]}, "main", stage);
    return holds_several;
}

static void add_hlsl_entries(ShaderFile *file, const MappedText *text, Stage given) {
    Arena *arena = &file->task.arena;
    Arena scratch = {0};
    Tokens tokens = lex(&scratch, mapped_text(text));
    HlslEntries found = hlsl_entries(&scratch, &tokens);
    StringList names = file->rules.entries;
    if (file->options.entry)
        names = (StringList){&file->options.entry, 1, 1};
    bool are_named = names.count;
    if (!are_named && find_entry(tokens.text, "main", true))
        PUSH(arena, names, "main");
    EACH(const HlslEntry, entry, found)
        if (!are_named && !strings_contain(&names, entry->name))
            PUSH(arena, names, string_from(arena, text_of(entry->name)));
    for (size_t i = 0; i < names.count; i++) {
        bool name_decides =
            names.count == 1 && shader_name_of(&scratch, file->path).stage != STAGE_UNKNOWN;
        Stage stage = given;
        EACH(const HlslEntry, entry, found)
            if (string_is(entry->name, names.items[i]) && !name_decides &&
                (given == STAGE_UNKNOWN || names.count > 1))
                stage = entry->stage;
        if (find_entry(tokens.text, names.items[i], true))
            add_unit(file, (Unit){.text = *text}, names.items[i], stage);
    }
    if (!names.count && may_lack_its_main(file, text))
        add_unit(file, (Unit){.text = *text}, "main", given);
    bool has_rivals = false;
    EACH(const Unit, unit, file->units)
        for (const Unit *other = file->units.items; other < unit; other++)
            has_rivals = has_rivals || other->stage == unit->stage;
    EACH(Unit, unit, file->units)
        unit->is_alone = has_rivals;
    arena_free(&scratch);
}

void detect_units(ShaderFile *file, const MappedText *text) {
    Stage given = file->options.has_stage ? file->options.stage : STAGE_UNKNOWN;
    if (file->is_hlsl) {
        add_hlsl_entries(file, text, given);
        return;
    }
    Arena scratch = {0};
    ShaderName name = shader_name_of(&scratch, file->path);
    bool may_hold_several =
        given == STAGE_UNKNOWN && (name.stage == STAGE_UNKNOWN || name.is_marked);
    Tokens tokens = lex(&scratch, may_hold_several ? mapped_text(text) : text_of(""));
    if (!add_sections(file, text, &tokens, &scratch) &&
        !add_conditional_stages(file, text, &tokens, &scratch)) {
        add_unit(file, (Unit){.text = *text}, "main", given);
    } else if (name.stage != STAGE_UNKNOWN) { // then that word was part of its name
        Arena *arena = &file->task.arena;
        file->stem = path_without_extension(arena, file->path);
        file->name = path_join(arena, path_folder(arena, file->name), path_file_name(file->stem));
    }
    arena_free(&scratch);
}

#include "shader/file_name.h"

#include "base/path.h"

typedef struct StageWords {
    Stage stage;
    const char *extensions; // beside the Khronos one
    const char *markers;    // that count only before .glsl or .hlsl
} StageWords;

static const StageWords STAGE_WORDS[] = {
    {STAGE_VERTEX, "vs vsh vshader vertexshader glslv vp", "vertex"},
    {STAGE_FRAGMENT, "fs fsh fshader fragmentshader glslf fp psh", "fragment pixel ps"},
    {STAGE_GEOMETRY, "gs gsh geometryshader", "geometry geo"},
    {STAGE_TESS_CONTROL, "tcs", "cont ctrl control tesscontrol hs hull"},
    {STAGE_TESS_EVALUATION, "tes", "eval tesseval ds domain"},
    {STAGE_COMPUTE, "cs csh", "compute"},
};

static Stage stage_of_word(const char *word, bool is_marker) {
    for (size_t i = 0; i < COUNT_OF(STAGE_WORDS); i++)
        if (text_in_words(text_of(word), STAGE_WORDS[i].extensions) ||
            (is_marker && text_in_words(text_of(word), STAGE_WORDS[i].markers)))
            return STAGE_WORDS[i].stage;
    Stage stage = stage_called(word);
    return stage != STAGE_UNKNOWN && string_is(word, stage_extension(stage)) ? stage
                                                                             : STAGE_UNKNOWN;
}

ShaderName shader_name_of(Arena *arena, const char *path) {
    const char *extension = string_lower(arena, path_extension(path));
    ShaderName name = {.is_hlsl = text_in_words(text_of(extension), ".hlsl .fx"),
                       .stage = STAGE_UNKNOWN,
                       .stem = path_without_extension(arena, path)};
    if (!name.is_hlsl && !string_is(extension, ".glsl")) {
        name.stage = extension[0] ? stage_of_word(extension + 1, false) : STAGE_UNKNOWN;
        // .es is an evaluation stage to some and GLSL ES to others, so its content decides.
        name.is_shader = name.stage != STAGE_UNKNOWN || string_is(extension, ".es");
        return name;
    }
    name.is_shader = true;
    const char *file = path_file_name(name.stem);
    const char *marker = file + strlen(file);
    while (marker > file && !strchr("._-", marker[-1]))
        marker--;
    Stage stage = stage_of_word(string_lower(arena, marker), true);
    // skinned_mesh.glsl and mesh.glsl are about meshes, and are no mesh shaders.
    if ((stage == STAGE_MESH || stage == STAGE_TASK) && (marker == file || marker[-1] != '.'))
        return name;
    name.stage = stage;
    name.is_marked = true;
    if (stage != STAGE_UNKNOWN && marker > file + 1)
        name.stem = string_from(arena, (Text){name.stem, (size_t)(marker - 1 - name.stem)});
    else if (stage != STAGE_UNKNOWN)
        name.stem = string_format(arena, "%.*sshader", (int)(file - name.stem), name.stem);
    return name;
}

Stage shader_stem_stage(Arena *arena, const char *stem, const char **family) {
    const char *file = path_file_name(stem);
    size_t size = strlen(file);
    size -= text_ends_with(text_of(file), "Shader") ? strlen("Shader") : 0;
    for (size_t at = 1; at < size; at++) {
        bool follows_mark = strchr("._-", file[at - 1]);
        const char *word = string_lower(arena, string_from(arena, (Text){file + at, size - at}));
        Stage stage = follows_mark || (is_upper(file[at]) && !is_upper(file[at - 1]))
                          ? stage_of_word(word, true)
                          : STAGE_UNKNOWN;
        if (stage == STAGE_VERTEX || stage == STAGE_FRAGMENT || stage == STAGE_GEOMETRY) {
            *family = string_from(arena, (Text){stem, (size_t)(file - stem) + at - follows_mark});
            return stage;
        }
    }
    return STAGE_UNKNOWN;
}

#include "cli/option_table.h"

#include "base/file.h"
#include "base/path.h"
#include "base/spelling.h"
#include "material/keys.h"
#include "project/rules.h"

#include <stdlib.h>

static bool read_flag(const Given *given) {
    *(bool *)given->field = true;
    return true;
}

static bool read_text(const Given *given) {
    *(const char **)given->field = given->value;
    return true;
}

static bool read_another(const Given *given) {
    PUSH(&given->task->arena, *(StringList *)given->field, given->value);
    return true;
}

static bool read_path(const Given *given) {
    *(const char **)given->field = path_typed(&given->task->arena, given->value);
    return true;
}

static bool read_another_path(const Given *given) {
    Arena *arena = &given->task->arena;
    PUSH(arena, *(StringList *)given->field, path_typed(arena, given->value));
    return true;
}

static bool read_several(const Given *given) {
    Arena *arena = &given->task->arena;
    for (Text rest = text_of(given->value); rest.size;)
        PUSH(arena, *(StringList *)given->field,
             string_from(arena, text_trim(text_cut(&rest, ','))));
    return true;
}

static bool read_folder(const Given *given) {
    return folder_exists(given->value) ? read_path(given)
                                       : report(given->task, DIAG_NO_SUCH_PATH, (Place){0},
                                                "'%s' is not a folder", given->value);
}

static bool read_another_folder(const Given *given) {
    return folder_exists(given->value) ? read_another_path(given) : read_folder(given);
}

static bool read_file(const Given *given) {
    return file_exists(given->value) ? read_path(given)
                                     : report(given->task, DIAG_NO_SUCH_PATH, (Place){0},
                                              "'%s' is not a file", given->value);
}

static bool refuse(const Given *given, const char *wanted) {
    return report(given->task, DIAG_USAGE, (Place){0}, "%s takes %s, not '%s'", given->name, wanted,
                  given->value);
}

static const char *hint_for(Arena *arena, const char *typed, const StringList *words) {
    static const char *const other_names[][2] = {{"glsl300es", "webgl webgl2 gles gles3 es essl"},
                                                 {"metal", "msl"},
                                                 {"spirv", "spv spir-v vulkan vk"},
                                                 {"hlsl", "d3d d3d11 dx dx11 directx"},
                                                 {"glsl", "gl opengl glsl450"},
                                                 {"unity", "shaderlab builtin built-in birp"},
                                                 {"header", "c h cpp"}};
    for (size_t i = 0; i < COUNT_OF(other_names); i++)
        if (strings_contain(words, other_names[i][0]) &&
            text_in_words(text_of(string_lower(arena, typed)), other_names[i][1]))
            typed = other_names[i][0];
    return strings_contain(words, typed) ? string_format(arena, "; did you mean '%s'?", typed)
                                         : spelling_hint(arena, typed, words);
}

static bool choose(const Given *given, const char *choices, uint32_t *index) {
    Arena *arena = &given->task->arena;
    StringList words = choices_list(arena, choices);
    for (*index = 0; *index < words.count; ++*index)
        if (string_is(words.items[*index], given->value))
            return true;
    return report(given->task, DIAG_USAGE, (Place){0}, "%s takes %s, not '%s'%s", given->name,
                  spelling_choices(arena, &words), given->value,
                  hint_for(arena, given->value, &words));
}

// Sets a bit for each of the choices that are listed.
static bool read_bits(const Given *given, const char *choices) {
    Arena *arena = &given->task->arena;
    for (Text rest = text_of(given->value); rest.size;) {
        Given one = *given;
        one.value = string_from(arena, text_trim(text_cut(&rest, ',')));
        uint32_t index = 0;
        if (!choose(&one, choices, &index))
            return false;
        *(uint32_t *)given->field |= 1U << index;
    }
    return true;
}

static bool read_targets(const Given *given) {
    TargetSet *targets = given->field;
    bool fine = read_bits(given, TARGET_CHOICES);
    *targets = *targets >> TARGET_COUNT ? ALL_TARGETS : *targets;
    return fine;
}

static bool read_features(const Given *given) {
    return read_bits(given, FEATURE_NAMES);
}

static bool read_whole(const char *text, char **end, size_t least, size_t most, size_t *value) {
    *value = strtoul(text, end, 10);
    return is_digit(text[0]) && *value >= least && *value <= most;
}

static bool read_threads(const Given *given) {
    char *end = NULL;
    return (read_whole(given->value, &end, 1, 100000, given->field) && !*end) ||
           refuse(given, "a number from 1 up");
}

static bool read_size(const Given *given) {
    PreviewOptions *preview = &given->options->preview;
    char *end = NULL;
    bool fine = read_whole(given->value, &end, 16, 4096, &preview->width);
    preview->height = preview->width;
    if (fine && *end == 'x')
        fine = read_whole(end + 1, &end, 16, 4096, &preview->height);
    return (fine && !*end) || refuse(given, "N or WIDTHxHEIGHT, from 16 to 4096");
}

static bool read_define(const Given *given) {
    const char *define = define_parse(&given->task->arena, given->value);
    if (define)
        PUSH(&given->task->arena, *(StringList *)given->field, define);
    return define || refuse(given, "NAME, NAME=VALUE or 'NAME(a,b)=VALUE' on one line");
}

static bool read_assignment(const Given *given) {
    return strchr(given->value, '=') ? read_another(given) : refuse(given, "NAME=VALUE");
}

static bool read_format(const Given *given) {
    return choose(given, FORMAT_NAMES, given->field);
}

static bool read_shape(const Given *given) {
    return choose(given, SHAPE_NAMES, given->field);
}

static bool read_stage(const Given *given) {
    ShaderOptions *shaders = given->field;
    shaders->stage = stage_called(given->value);
    shaders->has_stage = true;
    return shaders->stage != STAGE_UNKNOWN ||
           refuse(given, "a stage such as vert, frag, geom or comp");
}

static bool read_environment(const Given *given) {
    enum { WEBGL = 1, FIRST_VERSIONED = 3 };
    ShaderOptions *shaders = given->field;
    uint32_t index = 0;
    if (!choose(given, "opengl webgl vulkan vulkan1.0 vulkan1.1 vulkan1.2 vulkan1.3", &index))
        return false;
    shaders->has_dialect = true;
    shaders->dialect = index > WEBGL ? DIALECT_VULKAN : DIALECT_OPENGL;
    shaders->is_webgl = index == WEBGL;
    shaders->has_vulkan_minor = index >= FIRST_VERSIONED;
    shaders->vulkan_minor = shaders->has_vulkan_minor ? index - FIRST_VERSIONED : 0;
    return true;
}

#define SETTING(field) offsetof(Options, settings.field)
#define PREVIEW(field) offsetof(Options, preview.field)

enum {
    FOR_COMPILING = FOR_BUILD | FOR_CHECK | FOR_CROSS | FOR_PREVIEW,
    FOR_SEARCHING = FOR_COMPILING | FOR_IMPORT,
    FOR_SHADERS = FOR_CHECK | FOR_CROSS,
    FOR_ALL = FOR_SEARCHING | FOR_NEW | FOR_SCHEMA | FOR_TEMPLATES,
};

// clang-format off
const Option OPTIONS[] = {
    {"-o", "--output", "DIR", FOR_BUILD | FOR_CROSS, read_path, SETTING(output),
     "the output folder (default: out)"},
    {"-o", "--output", "FILE", FOR_PREVIEW, read_path, SETTING(output),
     "the .png picture or .html gallery to write"},
    {"-o", "--output", "DIR", FOR_IMPORT, read_path, SETTING(output),
     "the folder for the material files (default: .)"},
    {"-t", "--targets", "LIST", FOR_BUILD, read_targets, SETTING(targets),
     "comma-separated, or all (default: glsl,hlsl,metal,unity)"},
    {"-t", "--targets", "LIST", FOR_CHECK, read_targets, SETTING(targets),
     "also report what would not convert to these targets"},
    {"-t", "--targets", "LIST", FOR_CROSS, read_targets, SETTING(targets),
     "comma-separated, or all (default: glsl,hlsl,metal)"},
    {NULL, "--format", "NAME", FOR_CHECK, read_format, offsetof(Options, format),
     "text, or to standard output json, sarif, junit or github"},
    {NULL, "--model", "FILE", FOR_PREVIEW, read_file, PREVIEW(model),
     "draw this model, each part with the material of its name"},
    {NULL, "--shape", "NAME", FOR_PREVIEW, read_shape, PREVIEW(shape),
     "sphere (default), cube, plane or torus"},
    {NULL, "--size", "N[xN]", FOR_PREVIEW, read_size, 0,
     "pixels for each material (default: 512, or 256 on a sheet)"},
    {"-k", "--keywords", "LIST", FOR_PREVIEW, read_several, PREVIEW(keywords),
     "keywords to turn on, comma-separated"},
    {NULL, "--set", "NAME=VALUE", FOR_PREVIEW, read_assignment, PREVIEW(assignments),
     "give a uniform, or time, another value"},
    {NULL, "--env", "NAME", FOR_SHADERS, read_environment, SETTING(shaders),
     "judge shaders as opengl, webgl, vulkan or vulkan1.0 to vulkan1.3"},
    {NULL, "--stage", "NAME", FOR_SHADERS, read_stage, SETTING(shaders),
     "take every shader as vert, frag, geom, comp..."},
    {NULL, "--entry", "NAME", FOR_CHECK, read_text, SETTING(shaders.entry),
     "the one entry point of HLSL files (default: all)"},
    {NULL, "--list-skipped", NULL, FOR_SHADERS, read_flag, SETTING(list_skipped),
     "print each file that was found but not judged, with the reason"},
    {NULL, "--unity-includes", "DIR", FOR_CHECK, read_another_folder, SETTING(unity_includes),
     "a folder with Unity's .cginc files or its packages"},
    {NULL, "--flip-y", NULL, FOR_CROSS, read_flag, SETTING(shaders.flip_y),
     "negate clip-space y in translated code"},
    {NULL, "--fix-depth", NULL, FOR_CROSS, read_flag, SETTING(shaders.fix_depth),
     "map clip-space depth from the source's range to the target's"},
    {NULL, "--features", "LIST", FOR_BUILD | FOR_CHECK | FOR_PREVIEW, read_features, SETTING(features),
     "give every material these: shadows, fog, skinning, instancing, srgb"},
    {NULL, "--host", "NAME|FILE", FOR_BUILD | FOR_SHADERS, read_path, SETTING(host_name),
     "fit the output to an engine: sdl3, raylib, three, or a host file"},
    {NULL, "--copy-textures", NULL, FOR_BUILD, read_flag, SETTING(copy_textures),
     "put the images in the output folder, and name them there"},
    {NULL, "--namespace", "NAME", FOR_BUILD, read_text, SETTING(unity_namespace),
     "heads Unity's shader menu and seeds GUIDs (default: Shadegen)"},
    {NULL, "--depfile", "FILE", FOR_BUILD, read_path, SETTING(depfile),
     "list every file read, for Make and Ninja"},
    {NULL, "--stamp", "FILE", FOR_BUILD, read_path, SETTING(stamp),
     "touch this after a successful run"},
    {NULL, "--list-outputs", NULL, FOR_BUILD, read_flag, SETTING(list_outputs),
     "print the files that a build would write, and compile nothing"},
    {NULL, "--verify", NULL, FOR_BUILD | FOR_CROSS, read_flag, SETTING(verify),
     "write nothing; fail if an output is missing, changed or left over"},
    {NULL, "--watch", NULL, FOR_BUILD, read_flag, SETTING(watch),
     "keep running, and rebuild what each change touches"},
    {NULL, "--no-cache", NULL, FOR_COMPILING, read_flag, SETTING(no_cache),
     "neither read nor write the cache"},
    {NULL, "--force", NULL, FOR_BUILD, read_flag, SETTING(force),
     "overwrite edited .mat files, and files that are not ours"},
    {NULL, "--force", NULL, FOR_CROSS | FOR_IMPORT | FOR_TEMPLATES, read_flag, SETTING(force),
     "overwrite files that exist"},
    {NULL, "--share-shaders", NULL, FOR_IMPORT, read_flag, offsetof(Options, share_shaders),
     "let materials that differ only in values use one Unity shader"},
    {"-I", NULL, "DIR", FOR_COMPILING, read_another_path, SETTING(include_folders),
     "search here for #include files"},
    {"-D", NULL, "NAME[=VALUE]", FOR_COMPILING, read_define, SETTING(defines),
     "define a macro for hooks and shaders"},
    {NULL, "--templates", "DIR", FOR_COMPILING, read_folder, SETTING(template_folder),
     "files that replace the built-in templates of the same name"},
    {NULL, "--config", "FILE", FOR_COMPILING, read_file, SETTING(config),
     "the project file (default: the nearest .shadegen.yaml)"},
    {NULL, "--exclude", "GLOB", FOR_SEARCHING, read_another_path, SETTING(excludes),
     "skip files and folders that match"},
    {"-j", "--jobs", "N", FOR_SEARCHING, read_threads, SETTING(threads),
     "threads to use (default: one a core)"},
    {"-Werror", NULL, NULL, FOR_SEARCHING, read_flag, SETTING(warnings_are_errors),
     "treat warnings as errors"},
    {"-q", "--quiet", NULL, FOR_ALL, read_flag, SETTING(quiet),
     "print errors only"},
    {"-h", "--help", NULL, FOR_ALL, read_flag, offsetof(Options, wants_help),
     "show this help"},
};
// clang-format on

const size_t OPTION_COUNT = COUNT_OF(OPTIONS);

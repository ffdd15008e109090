// Finds Unity's headers where Unity keeps them.
#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "shaderlab/headers.h"
#include "system/process.h"

#include <stdlib.h>

bool unity_is_project(Arena *arena, const char *folder) {
    return file_exists(path_join(arena, folder, "ProjectSettings/ProjectVersion.txt"));
}

const char *unity_project_of(Arena *arena, const char *folder) {
    for (const char *top = path_absolute(arena, folder); path_is_absolute(top);
         top = path_folder(arena, top)) {
        if (unity_is_project(arena, top) || folder_exists(path_join(arena, top, "Assets")))
            return string_is(path_absolute(arena, folder), top) ? folder : top;
        if (!path_file_name(top)[0])
            break;
        folder = path_tidy(arena, path_join(arena, folder, ".."));
    }
    return NULL;
}

// The word after `key` in a small file, JSON or YAML; empty if there is none.
static const char *value_in(Arena *arena, const char *folder, const char *file, const char *key) {
    Text text;
    file_read(arena, path_join(arena, folder, file), LIMIT_FILE_BYTES, &text);
    const char *at = strstr(text.data, key);
    at = at ? at + strlen(key) + strspn(at + strlen(key), " \t:\"") : "";
    return string_from(arena, (Text){at, strcspn(at, "\"\r\n")});
}

// 2022.3.62f1 is 202239, and 6000.1.17f1 is 60010017.
static uint32_t version_number(const char *version) {
    unsigned long parts[3] = {0};
    char *rest = (char *)version;
    for (size_t i = 0; i < 3 && *rest; i++)
        parts[i] = strtoul(rest + (i > 0), &rest, 10);
    unsigned long patch = parts[2] < 9 ? parts[2] : 9;
    return (uint32_t)(parts[0] >= 6000 ? (parts[0] + parts[1]) * 10000 + parts[2]
                                       : parts[0] * 100 + parts[1] * 10 + patch);
}

static void add_package(Arena *arena, UnityPlaces *places, const char *folder) {
    const char *name = value_in(arena, folder, "package.json", "\"name\"");
    Text own = text_of(path_file_name(folder));
    own = text_cut(&own, '@');
    Hash key = name[0] && !text_contains(own, "com.") ? hash_string(name) : hash_text(own);
    if (!map_get(&places->packages, key))
        map_put(arena, &places->packages, key, folder);
}

static void add_packages_in(Arena *arena, UnityPlaces *places, const char *folder) {
    StringList names;
    folder_list(arena, folder, &names);
    EACH(const char *, name, names)
        if (folder_exists(path_join(arena, folder, *name)))
            add_package(arena, places, path_join(arena, folder, *name));
}

static void add_folder(Arena *arena, UnityPlaces *places, const char *folder) {
    static const char *const below[] = {".", "CGIncludes", "builtin", "Resources/CGIncludes"};
    for (size_t i = 0; i < COUNT_OF(below) && !places->built_in; i++)
        if (file_exists(path_join(arena, path_join(arena, folder, below[i]), "UnityCG.cginc")))
            places->built_in = path_tidy(arena, path_join(arena, folder, below[i]));
    add_packages_in(arena, places, path_join(arena, folder, "Packages"));
    add_packages_in(arena, places, folder);
}

static const char *in_variable(Arena *arena, const char *name, const char *below) {
    const char *value = system_variable(name);
    return value ? path_join(arena, path_typed(arena, value), below) : "";
}

// Unity Hub's folders on Linux, Windows and macOS, and the one that the user chose in it.
static void add_editor(Arena *arena, UnityPlaces *places, const char *version) {
    const char *const settings[] = {
        in_variable(arena, "HOME", ".config/UnityHub"), in_variable(arena, "APPDATA", "UnityHub"),
        in_variable(arena, "HOME", "Library/Application Support/UnityHub")};
    StringList hubs = {0};
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        PUSH(arena, hubs,
             string_replace(
                 arena, text_of(value_in(arena, settings[i], "secondaryInstallPath.json", "\"")),
                 "\\\\", "/"));
    PUSH(arena, hubs, in_variable(arena, "HOME", "Unity/Hub/Editor"));
    PUSH(arena, hubs, in_variable(arena, "ProgramFiles", "Unity/Hub/Editor"));
    PUSH(arena, hubs, "/Applications/Unity/Hub/Editor");
    EACH(const char *, hub, hubs) {
        for (Text insides = text_of("Editor/Data Unity.app/Contents"); (*hub)[0] && insides.size;) {
            const char *data = string_format(arena, "%s/%s/%s", *hub, version,
                                             string_from(arena, text_cut(&insides, ' ')));
            add_folder(arena, places, data);
            add_packages_in(arena, places,
                            path_join(arena, data, "Resources/PackageManager/BuiltInPackages"));
        }
    }
}

UnityPlaces unity_places(Arena *arena, const char *folder, const StringList *given) {
    enum { USUAL_VERSION = 202230 };
    UnityPlaces places = {unity_project_of(arena, folder)};
    EACH(const char *const, one, *given)
        add_folder(arena, &places, *one);
    const char *version = "";
    if (places.root) {
        add_packages_in(arena, &places, path_join(arena, places.root, "Packages"));
        add_packages_in(arena, &places, path_join(arena, places.root, "Library/PackageCache"));
        version =
            value_in(arena, places.root, "ProjectSettings/ProjectVersion.txt", "m_EditorVersion:");
    }
    // A package's own repository includes its files by its name.
    for (int up = 0; up < LIMIT_DEPTH / 4;
         up++, folder = path_tidy(arena, path_join(arena, folder, "..")))
        if (file_exists(path_join(arena, folder, "package.json")))
            add_package(arena, &places, folder);
    // Headers that were named may be of another version than the project.
    bool is_projects = !places.built_in;
    if (version[0])
        add_editor(arena, &places, version);
    const char *urp =
        map_get(&places.packages, hash_string("com.unity.render-pipelines.universal"));
    if (urp && (!is_projects || !version[0]))
        version = value_in(arena, urp, "package.json", "\"unity\"");
    places.version = version[0] && (urp || is_projects) ? version_number(version) : USUAL_VERSION;
    return places;
}

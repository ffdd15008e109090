// The assets around the shader. Scenes refer to assets by GUID, so a GUID must never change.
#include "unity/export.h"

#include "base/file.h"
#include "base/json.h"
#include "base/limits.h"
#include "base/path.h"
#include "system/names.h"

// Null when there is no such file, or no GUID in it.
static const char *read_guid(Arena *arena, const char *meta_path) {
    Text meta;
    if (file_read(arena, meta_path, LIMIT_FILE_BYTES, &meta) != 0)
        return NULL;
    while (meta.size) {
        Text line = text_cut(&meta, '\n');
        Hash guid;
        if (text_is(text_cut(&line, ':'), "guid") && hash_from_hex(text_trim(line), &guid))
            return hash_hex(arena, guid);
    }
    return NULL;
}

// Adds the asset's .meta and returns its GUID: the one that Unity already knows, if there is one.
static const char *add_meta(Emitter *emitter, const Output *asset, const char *template,
                            Data *data) {
    Arena *arena = &emitter->task->arena;
    const char *path = string_format(arena, "%s.meta", asset->path);
    const char *folder = emitter->options->output_folder;
    const char *guid = folder ? read_guid(arena, path_join(arena, folder, path)) : NULL;
    if (!guid)
        guid =
            hash_hex(arena, hash_string(string_format(
                                arena, "%s\n%s", emitter->options->unity_namespace, asset->path)));
    data_text(data, "guid", guid);
    // Before the asset, or a running editor would make up a GUID for it.
    emitter_add(emitter,
                (Output){path, templates_fill(emitter->task, emitter->templates, template, data),
                         .keep = KEEP_ALWAYS, .is_shared = asset->is_shared});
    emitter_add(emitter, *asset);
    return guid;
}

// The copy keeps the image's place among the materials, so two images of one name stay apart.
static const char *copy_path(Arena *arena, const Target *target, const Recipe *recipe,
                             const Image *image) {
    const char *path =
        path_tidy(arena, path_join(arena, path_folder(arena, recipe->name), image->file));
    path += system_root_size(path); // of another drive
    while (text_starts_with(text_of(path), "../"))
        path += strlen("../");
    if (text_starts_with(text_of(path), "textures/"))
        path += strlen("textures/");
    // Unity ignores whatever is hidden.
    const char *shown =
        string_replace(arena, text_of(string_format(arena, "/%s", path)), "/.", "/_");
    return string_format(arena, "%s/textures%s", target->name, shown);
}

static const char *add_image(Emitter *emitter, const Target *target, const Parameter *texture) {
    Arena *arena = &emitter->task->arena;
    const Image *image = &texture->image;
    if (!image->path || !file_exists(image->path))
        return NULL;
    const char *own_meta = string_format(arena, "%s.meta", image->path);
    task_depend_on(emitter->task, own_meta);
    const char *guid = read_guid(arena, own_meta);
    if (guid)
        return guid;
    Data *data = data_new_map(arena, NULL);
    data_flag(data, "is_srgb", texture->color_space == SPACE_SRGB);
    data_flag(data, "is_normal_map", string_is(texture->name, "normal_texture"));
    Output copy = {copy_path(arena, target, emitter->recipe, image), .copy_of = image->path,
                   .is_shared = true};
    return add_meta(emitter, &copy, "unity/texture.meta", data);
}

static bool may_emit(const Recipe *recipe) {
    const Parameter *color = recipe_find(recipe, "emission_color");
    return color && (color->value[0] + color->value[1] + color->value[2] > 0 ||
                     hooks_mention(&recipe->hooks.fragment, "emission"));
}

static void add_material(Emitter *emitter, const Target *target, const UnityNaming *naming,
                         const char *shader_guid) {
    Arena *arena = &emitter->task->arena;
    const Recipe *recipe = emitter->recipe;
    const char **image_guids = NEW_ARRAY(arena, const char *, naming->properties.count);
    for (size_t i = 0; i < naming->properties.count; i++)
        image_guids[i] = add_image(emitter, target, naming->properties.items[i].parameter);

    // Unity wants the file's own name here.
    const char *name = string_one_line(arena, path_file_name(recipe->name));
    Data *data = data_new_map(arena, NULL);
    bool is_plain =
        text_is_identifier(text_of(string_replace(arena, text_of(name), "-", ""))) &&
        name[0] != '-' &&
        !text_in_words(text_of(string_lower(arena, name)), "true false null yes no on off");
    data_text(data, "material_name", is_plain ? name : json_quote(arena, name));
    data_text(data, "shader_guid", shader_guid);
    data_flag(data, "instancing", recipe->material->unity.instancing);
    data_flag(data, "emits", may_emit(recipe));
    data_flag(data, "is_two_sided", recipe->material->cull == CULL_NONE);
    unity_add_properties(data, recipe, naming, image_guids);
    Output material = {
        string_format(arena, "%s/%s.mat", target->name, recipe->name),
        templates_fill(emitter->task, emitter->templates, "unity/material.mat", data),
        .keep = KEEP_IF_EDITED};
    add_meta(emitter, &material, "unity/material.meta", data_new_map(arena, NULL));
}

void unity_emit(Emitter *emitter, const Target *target) {
    Arena *arena = &emitter->task->arena;
    const UnityNaming *naming =
        unity_naming(emitter->task, emitter->recipe, target->id == TARGET_URP);
    Output shader = {target_file_path(arena, target, emitter->recipe->name),
                     .contents =
                         emitter->unity_sets ? unity_shader(emitter, target, naming) : (Text){0}};
    const char *guid = add_meta(emitter, &shader, "unity/shader.meta", data_new_map(arena, NULL));
    if (emitter->recipe->material->unity.material)
        add_material(emitter, target, naming, guid);
}

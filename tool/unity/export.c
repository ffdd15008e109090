// The assets of one material: its shader, unless it shares another's, and its .mat file.
#include "unity/export.h"

#include "base/json.h"
#include "base/path.h"
#include "generate/options.h"
#include "unity/assets.h"

static bool may_emit(const Recipe *recipe) {
    const Parameter *color = recipe_find(recipe, "emission_color");
    return color && (color->value[0] + color->value[1] + color->value[2] > 0 ||
                     hooks_mention(&recipe->hooks.fragment, "emission"));
}

// A GUID for each property, or null: the fallback colour where Unity's default texture is not it.
static const char **add_fallbacks(Emitter *emitter, const Target *target,
                                  const UnityNaming *naming) {
    const char **guids = NEW_ARRAY(&emitter->task->arena, const char *, naming->properties.count);
    for (size_t i = 0; i < naming->properties.count; i++) {
        const UnityProperty *property = &naming->properties.items[i];
        const Parameter *texture = property->parameter;
        bool guides_baker = string_is(property->name, "_EmissionMap") && !texture->image.path &&
                            may_emit(emitter->recipe);
        if (parameter_is_texture(texture) && !texture->is_global &&
            (guides_baker || !unity_has_fallback(emitter->recipe, texture)))
            guids[i] = unity_add_fallback(emitter, target, texture);
    }
    return guids;
}

static void add_material(Emitter *emitter, const Target *target, const UnityNaming *naming,
                         const char *shader_guid) {
    Arena *arena = &emitter->task->arena;
    const Recipe *recipe = emitter->recipe;
    const char **image_guids = add_fallbacks(emitter, target, naming);
    for (size_t i = 0; i < naming->properties.count; i++) {
        const Parameter *parameter = naming->properties.items[i].parameter;
        const char *guid =
            parameter->is_global ? NULL : unity_add_image(emitter, target, parameter);
        image_guids[i] = guid ? guid : image_guids[i];
    }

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
    data_flag(data, "emits", recipe_find(recipe, "emission_color") != NULL);
    data_flag(data, "is_two_sided", recipe->material->cull == CULL_NONE);
    data_flag(data, "rests", target->id == TARGET_URP && !unity_is_animated(recipe));
    static const Parameter white = {"", .value = {1, 1, 1, 1}};
    bool binds_white = unity_hides_emission_map(recipe, naming) && may_emit(recipe);
    data_text(data, "emission_map_guid",
              binds_white ? unity_add_fallback(emitter, target, &white) : NULL);
    unity_add_properties(data, recipe, naming, image_guids);
    options_check_templates(emitter->task, emitter->templates, recipe, "unity/material.mat");
    Output material = {
        string_format(arena, "%s/%s.mat", target->name, recipe->name),
        templates_fill(emitter->task, emitter->templates, "unity/material.mat", data),
        .keep = KEEP_IF_EDITED};
    asset_add(emitter, material, (Output){0}, "unity/material.meta", data_new_map(arena, NULL));
}

// Its .meta names the fallback images, for the materials that are made in the editor.
static const char *add_shader(Emitter *emitter, const Target *target, const UnityNaming *naming,
                              const char *path) {
    Data *data = data_new_map(&emitter->task->arena, NULL);
    Data *defaults = data_list(data, "default_textures");
    const char **guids = add_fallbacks(emitter, target, naming);
    for (size_t i = 0; i < naming->properties.count; i++) {
        if (!guids[i])
            continue;
        Data *entry = data_map(defaults, NULL);
        data_text(entry, "name", naming->properties.items[i].name);
        data_text(entry, "guid", guids[i]);
        data_flag(entry, "is_cube", naming->properties.items[i].parameter->type == TYPE_CUBE);
    }
    Output shader = {path, .contents = emitter->unity_sets ? unity_shader(emitter, target, naming)
                                                           : (Text){0}};
    return asset_add(emitter, shader, (Output){0}, "unity/shader.meta", data);
}

void unity_emit(Emitter *emitter, const Target *target) {
    const Recipe *recipe = emitter->recipe;
    const UnityNaming *naming = unity_naming(emitter->task, recipe, target->id == TARGET_URP);
    const char *path = target_file_path(&emitter->task->arena, target, recipe->unity_owner->name);
    const char *guid = recipe->unity_owner == recipe ? add_shader(emitter, target, naming, path)
                                                     : asset_guid(emitter, path);
    if (recipe->material->unity.material)
        add_material(emitter, target, naming, guid);
}

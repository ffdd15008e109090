#include "emit/emitter.h"

#include "base/file.h"
#include "base/path.h"
#include "emit/banner.h"
#include "system/names.h"

const char *target_stage_path(Arena *arena, const Target *target, const char *name, Stage stage) {
    const char *parts[] = {target->name, "/", name, ".", stage_extension(stage), target->extension};
    return strings_join(arena, &(StringList){parts, COUNT_OF(parts), 0}, "");
}

const char *target_file_path(Arena *arena, const Target *target, const char *name) {
    return string_format(arena, "%s/%s%s", target->name, name, target->extension);
}

Text output_text(Arena *arena, const Output *output) {
    Text text = output->contents;
    if (output->entry_point)
        text = text_of(string_replace(arena, text, METAL_ENTRY_PLACEHOLDER, output->entry_point));
    return output->banner.data ? banner_add(arena, text, output->banner) : text;
}

SemanticStyle emitter_semantics(const Emitter *emitter) {
    const Recipe *recipe = emitter->recipe;
    bool is_long = recipe->features[PASS_BASE].inputs & ATTRIBUTE_UV2 ||
                   recipe->material->features & (1U << FEATURE_SKINNING | 1U << FEATURE_INSTANCING);
    return is_long ? SEMANTICS_LONG_MESH : SEMANTICS_MESH;
}

void emitter_add(Emitter *emitter, Output output) {
    PUSH(&emitter->task->arena, emitter->outputs, output);
}

static ResourceList all_resources(const Emitter *emitter) {
    ResourceList resources = {0};
    for (size_t i = 0; i < emitter->recipe->programs.count; i++)
        for (size_t stage = 0; stage < 2; stage++)
            resources_merge(&emitter->task->arena, &resources,
                            &emitter->programs[i].stages[stage].reflection.resources);
    return resources;
}

static VaryingList all_inputs(const Emitter *emitter) {
    enum { MOST_LOCATIONS = 32 };
    VaryingList inputs = {0};
    for (uint32_t location = 0; location < MOST_LOCATIONS; location++) {
        const Varying *input = NULL;
        for (size_t i = 0; i < emitter->recipe->programs.count && !input; i++)
            input = varying_at(&emitter->programs[i].stages[0].reflection.inputs, location, 0);
        if (input)
            PUSH(&emitter->task->arena, inputs, *input);
    }
    return inputs;
}

void emitter_gather(Emitter *emitter) {
    emitter->whole = (Reflection){all_resources(emitter), all_inputs(emitter)};
}

// The copy keeps the image's place among the materials, so two images of one name stay apart.
const char *emitter_image_place(const Emitter *emitter, const Image *image) {
    Arena *arena = &emitter->task->arena;
    const char *path =
        path_tidy(arena, path_join(arena, path_folder(arena, emitter->recipe->name), image->file));
    path += system_root_size(path); // of another drive
    while (text_starts_with(text_of(path), "../"))
        path += strlen("../");
    if (text_starts_with(text_of(path), "textures/"))
        path += strlen("textures/");
    // Unity and web servers ignore whatever is hidden.
    return string_replace(arena, text_of(string_format(arena, "/%s", path)), "/.", "/_");
}

const char *emitter_image_file(const Emitter *emitter, const Image *image) {
    if (!emitter->options->copies_textures || !image->file)
        return image->file;
    return file_exists(image->path) ? string_format(&emitter->task->arena, "textures%s",
                                                    emitter_image_place(emitter, image))
                                    : NULL;
}

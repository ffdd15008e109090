// A material's images, and the settings that Unity must import them with.
#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "picture/picture.h"
#include "system/names.h"
#include "unity/assets.h"

#include <math.h>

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

static const char *purpose_of(const Parameter *texture) {
    return parameter_is_normal_map(texture)     ? "a normal map"
           : texture->color_space == SPACE_SRGB ? "a colour map"
                                                : "a data map";
}

// Null when the settings are right. The editor script acts on these words.
static const char *import_fault(Arena *arena, const Parameter *texture, const char *path,
                                Text meta) {
    Text type = meta_setting(meta, "textureType");
    bool is_normal_map = parameter_is_normal_map(texture);
    bool is_srgb = texture->color_space == SPACE_SRGB;
    bool is_float = text_in_words(text_of(string_lower(arena, path_extension(path))), ".exr .hdr");
    StringList cures = {0};
    if (type.size && text_is(type, "1") != is_normal_map)
        PUSH(arena, cures,
             is_normal_map ? "set Texture Type to Normal map" : "set Texture Type to Default");
    if (!is_normal_map && !is_float &&
        text_is(meta_setting(meta, "sRGBTexture"), is_srgb ? "0" : "1"))
        PUSH(arena, cures, is_srgb ? "turn sRGB on" : "turn sRGB off");
    if (!cures.count)
        return NULL;
    return string_format(arena, "Unity does not import '%s' as %s; in its import settings, %s",
                         path, purpose_of(texture), strings_join(arena, &cures, " and "));
}

static const char *add_texture(Emitter *emitter, const Parameter *texture, Output image,
                               bool shapes_alpha) {
    Arena *arena = &emitter->task->arena;
    const char *folder = emitter->options->output_folder;
    Data *data = data_new_map(arena, NULL);
    data_flag(data, "is_srgb", texture->color_space == SPACE_SRGB);
    data_flag(data, "is_normal_map", parameter_is_normal_map(texture));
    data_flag(data, "alpha_is_transparency", shapes_alpha);
    Output meta = {
        .purpose = purpose_of(texture),
        .fault_if_kept =
            import_fault(arena, texture, path_join(arena, folder ? folder : ".", image.path),
                         asset_present_meta(emitter, image.path)),
        .place = texture->image.place.source ? texture->image.place
                                             : (Place){emitter->recipe->material->source, 0}};
    image.is_shared = true;
    return asset_add(emitter, image, meta, "unity/texture.meta", data);
}

const char *unity_add_image(Emitter *emitter, const Target *target, const Parameter *texture) {
    Arena *arena = &emitter->task->arena;
    const Image *image = &texture->image;
    if (!image->path || !file_exists(image->path))
        return NULL;
    const char *meta_path = string_format(arena, "%s.meta", image->path);
    Text meta;
    task_depend_on(emitter->task, meta_path);
    file_read(arena, meta_path, LIMIT_FILE_BYTES, &meta);
    const char *guid = meta_guid(arena, meta);
    const char *fault = guid ? import_fault(arena, texture, image->path, meta) : NULL;
    if (fault)
        report(emitter->task, DIAG_IMPORT_SETTINGS, image->place, "%s", fault);
    if (guid)
        return guid;
    bool shapes_alpha = string_is(texture->name, "diffuse_texture") &&
                        emitter->recipe->material->blend != BLEND_OPAQUE;
    return add_texture(
        emitter, texture,
        (Output){copy_path(arena, target, emitter->recipe, image), .copy_of = image->path},
        shapes_alpha);
}

const char *unity_add_fallback(Emitter *emitter, const Target *target, const Parameter *texture) {
    Arena *arena = &emitter->task->arena;
    uint8_t pixel[4];
    for (size_t i = 0; i < COUNT_OF(pixel); i++)
        pixel[i] = (uint8_t)lroundf(texture->value[i] * UINT8_MAX);
    const char *kind = parameter_is_normal_map(texture)     ? "normal"
                       : texture->color_space == SPACE_SRGB ? "srgb"
                                                            : "linear";
    Output image = {string_format(arena, "%s/textures/_solid/%02x%02x%02x%02x-%s.png", target->name,
                                  pixel[0], pixel[1], pixel[2], pixel[3], kind),
                    .contents = picture_as_png(arena, (Picture){1, 1, pixel})};
    return add_texture(emitter, texture, image, false);
}

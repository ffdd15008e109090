// A material's images, and the settings that Unity must import them with.
#include "base/file.h"
#include "base/limits.h"
#include "base/path.h"
#include "generate/options.h"
#include "picture/picture.h"
#include "system/names.h"
#include "unity/assets.h"

static const char *purpose_of(Arena *arena, const Parameter *texture) {
    static const char *const wraps[] = {"", "clamped ", "mirrored "};
    return string_format(arena, "a %s%s%s%s map", wraps[texture->image.wrap],
                         texture->image.filter ? "point-filtered " : "",
                         parameter_is_normal_map(texture)     ? "normal"
                         : texture->color_space == SPACE_SRGB ? "colour"
                                                              : "data",
                         texture->type == TYPE_CUBE ? " cube" : "");
}

// A material that says nothing of wrap and filter leaves them to the image's own settings.
static void add_sampling_cures(Arena *arena, StringList *cures, const Parameter *texture,
                               Text meta) {
    const Image *image = &texture->image;
    Text shape = meta_setting(meta, "textureShape");
    Text wrap = meta_setting(meta, "wrapU");
    Text filter = meta_setting(meta, "filterMode");
    if (shape.size && text_is(shape, "2") != (texture->type == TYPE_CUBE))
        PUSH(arena, *cures,
             texture->type == TYPE_CUBE ? "set Texture Shape to Cube" : "set Texture Shape to 2D");
    if (image->wrap && wrap.size && !text_is(wrap, image->wrap == WRAP_CLAMP ? "1" : "2"))
        PUSH(arena, *cures,
             image->wrap == WRAP_CLAMP ? "set Wrap Mode to Clamp" : "set Wrap Mode to Mirror");
    if (image->filter && filter.size && !text_is(filter, "0"))
        PUSH(arena, *cures, "set Filter Mode to Point");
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
    add_sampling_cures(arena, &cures, texture, meta);
    if (!cures.count)
        return NULL;
    return string_format(arena, "Unity does not import '%s' as %s; in its import settings, %s",
                         path, purpose_of(arena, texture), strings_join(arena, &cures, " and "));
}

static const char *add_texture(Emitter *emitter, const Parameter *texture, Output image,
                               bool shapes_alpha) {
    Arena *arena = &emitter->task->arena;
    const char *folder = emitter->options->output_folder;
    Data *data = data_new_map(arena, NULL);
    data_flag(data, "is_srgb", texture->color_space == SPACE_SRGB);
    data_flag(data, "is_normal_map", parameter_is_normal_map(texture));
    data_flag(data, "is_cube", texture->type == TYPE_CUBE);
    data_integer(data, "wrap_mode", texture->image.wrap);
    data_integer(data, "filter_mode", texture->image.filter == FILTER_LINEAR);
    options_check_templates(emitter->task, emitter->templates, emitter->recipe,
                            "unity/texture.meta");
    data_flag(data, "alpha_is_transparency", shapes_alpha);
    Output meta = {
        .purpose = purpose_of(arena, texture),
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
    return add_texture(emitter, texture,
                       (Output){string_format(arena, "%s/textures%s", target->name,
                                              emitter_image_place(emitter, image)),
                                .copy_of = image->path},
                       shapes_alpha);
}

const char *unity_add_fallback(Emitter *emitter, const Target *target, const Parameter *texture) {
    Arena *arena = &emitter->task->arena;
    bool is_cube = texture->type == TYPE_CUBE;
    Picture solid = picture_filled(arena, is_cube ? 8 : 1, is_cube ? 4 : 1, texture->value);
    const uint8_t *pixel = solid.pixels;
    Parameter plain = *texture;
    plain.image = (Image){.place = texture->image.place};
    const char *kind = parameter_is_normal_map(texture)     ? "normal"
                       : texture->color_space == SPACE_SRGB ? "srgb"
                                                            : "linear";
    Output image = {string_format(arena, "%s/textures/_solid/%02x%02x%02x%02x-%s%s.png",
                                  target->name, pixel[0], pixel[1], pixel[2], pixel[3], kind,
                                  is_cube ? "-cube" : ""),
                    .contents = picture_as_png(arena, solid)};
    return add_texture(emitter, &plain, image, false);
}

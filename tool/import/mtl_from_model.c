// Where a model's materials come from, and how they read as Wavefront's.
#include "base/encoding.h"
#include "base/file.h"
#include "base/limits.h"
#include "base/number.h"
#include "base/path.h"
#include "import/mtl.h"

#include <math.h>

// The rest of the line is one name with spaces in it, or else several.
static void add_libraries(Task *task, const char *obj, Text names, StringList *found) {
    Arena *arena = &task->arena;
    bool is_one = file_exists(path_beside(arena, obj, string_from(arena, names)));
    while (names.size) {
        Text name = text_cut(&names, is_one ? '\n' : ' ');
        const char *path = path_beside(arena, obj, string_from(arena, name));
        if (name.size && !file_exists(path))
            report(task, DIAG_FILE_NOT_FOUND, place_of_file(arena, obj),
                   "its material library '%s' does not exist", path);
        else if (name.size && !strings_contain(found, path))
            PUSH(arena, *found, path);
    }
}

StringList mtl_files_of_obj(Task *task, const char *path) {
    Arena scratch = {0};
    StringList found = {0};
    Text text;
    size_t errors = task->error_count;
    int error = file_read(&scratch, path, LIMIT_MODEL_BYTES, &text);
    if (error)
        report_read_error(task, (Place){0}, path, error);
    text = encoding_normalise(&scratch, text, &(bool){false});
    while (text.size) {
        Text line = text_trim(text_cut(&text, '\n'));
        if (text_starts_with(line, "mtllib ") || text_starts_with(line, "mtllib\t"))
            add_libraries(task, path, text_trim(text_slice(line, strlen("mtllib"), line.size)),
                          &found);
    }
    if (!found.count && task->error_count == errors)
        report(task, DIAG_NO_INPUT, place_of_file(&task->arena, path),
               "this model has no mtllib line, and so no materials");
    arena_free(&scratch);
    return found;
}

static float rounded(float value) {
    return roundf(value * 1000) / 1000;
}

// A metal keeps some of its colour as diffuse, since there is no sky here for it to mirror.
static void approximate(Task *task, MtlMaterial *to, const ModelValues *from) {
    const float dielectric = 0.04f;
    // Beside a map, the factors are only its upper bounds.
    float metallic = from->has_physical_map ? 0 : fminf(from->metallic, 1);
    float roughness = fminf(fmaxf(from->roughness, 0.15f), 1) * (from->has_physical_map ? 0.6f : 1);
    to->colors[MTL_KS].place = to->place;
    for (size_t i = 0; i < 3; i++) {
        float base = srgb_to_linear(to->colors[MTL_KD].rgb[i]);
        to->colors[MTL_KS].rgb[i] =
            rounded(linear_to_srgb(dielectric + (base - dielectric) * metallic));
        to->colors[MTL_KD].rgb[i] = rounded(linear_to_srgb(base * (1 - 0.5f * metallic)));
    }
    float width = roughness * roughness;
    to->numbers[MTL_NS] = (MtlNumber){to->place, roundf(fmaxf(2 / (width * width) - 2, 1))};
    to->is_physical = true;
    report(task, DIAG_APPROXIMATED, to->place,
           "'%s' is physically based, which Blinn-Phong only approximates%s", to->name,
           from->has_physical_map ? "; its metalness and roughness map is left out" : "");
}

static MtlMap map_of(Task *task, const MtlMaterial *material, const char *image,
                     const ModelSampling *from) {
    bool wraps_alike = from->wrap[0] == from->wrap[1];
    const char *const lost[] = {from->rotation != 0 ? "its rotation" : NULL,
                                from->has_other_uv ? "its other set of UVs" : NULL,
                                wraps_alike ? NULL : "the way that v wraps"};
    for (size_t i = 0; i < COUNT_OF(lost); i++)
        if (lost[i])
            report(task, DIAG_MTL_DROPPED, material->place, "in '%s', '%s' is read without %s",
                   material->name, path_file_name(image), lost[i]);
    MtlMap map = {material->place,
                  image,
                  {from->scale[0], from->scale[1]},
                  {from->offset[0], from->offset[1]},
                  from->strength,
                  .says_normal = true,
                  .is_nearest = from->is_nearest};
    map.wrap = from->wrap[0] == 2 ? WRAP_MIRROR : from->wrap[0] ? WRAP_CLAMP : WRAP_REPEAT;
    return map;
}

MtlMaterial mtl_from_model(Task *task, const Source *model, const ModelMaterial *material,
                           const char *const *images) {
    const ModelValues *from = &material->values;
    Place place = {model, 0};
    MtlMaterial to = {material->name,
                      place,
                      .is_blended = from->is_blended,
                      .is_two_sided = from->is_two_sided,
                      .is_painted = from->is_painted,
                      .is_from_model = true};
    for (size_t i = 0; i < MTL_COLOR_COUNT; i++) {
        const float *rgb = from->colors[i];
        // Exporters write a black ambient colour for want of any.
        if (rgb[0] >= 0 && (i != MTL_KA || rgb[0] + rgb[1] + rgb[2] > 0))
            to.colors[i] = (MtlColor){place, {rounded(rgb[0]), rounded(rgb[1]), rounded(rgb[2])}};
    }
    for (size_t i = 0; i < MTL_MAP_COUNT; i++)
        if (images[i])
            to.maps[i] = map_of(task, &to, images[i], &material->maps[i].sampling);
    if (material->other_maps[0])
        report(task, DIAG_MTL_DROPPED, place,
               "in '%s', these maps have no counterpart and are left out: %s", to.name,
               material->other_maps);
    if (from->opacity >= 0)
        to.numbers[MTL_D] = (MtlNumber){place, rounded(from->opacity)};
    if (from->shininess > 0)
        to.numbers[MTL_NS] = (MtlNumber){place, rounded(from->shininess)};
    if (from->cutoff >= 0)
        to.cutoff = (MtlNumber){place, fminf(from->cutoff, 1)};
    if (from->is_unlit)
        to.numbers[MTL_ILLUM] = (MtlNumber){place, 0};
    else if (from->is_physical)
        approximate(task, &to, from);
    return to;
}

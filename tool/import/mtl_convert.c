#include "base/file.h"
#include "base/json.h"
#include "base/number.h"
#include "base/path.h"
#include "import/mtl.h"
#include "material/keys.h"
#include "system/names.h"

#include <math.h>

typedef struct Converter {
    Task *task;
    Arena *arena;
    const MtlMaterial *from;
    const char *folder;
    Buffer out;
} Converter;

const char *mtl_file_name(Task *task, const MtlMaterial *material, Arena *taken_arena, Map *taken) {
    enum { LONGEST = 100 };
    Arena *arena = &task->arena;
    Buffer stem = {.arena = arena};
    // No leading underscore either: folders would skip the file.
    for (const char *c = material->name; *c && (stem.size < LONGEST || is_continuation(*c)); c++) {
        bool is_kept = (is_word_char(*c) && *c != '_') || (unsigned char)*c >= 0x80 ||
                       (*c == '-' && stem.size);
        if (is_kept || (stem.size && stem.data[stem.size - 1] != '_'))
            buffer_add_char(&stem, (char)(is_kept ? *c : '_'));
    }
    Text text = buffer_text(&stem);
    text.size -= text_ends_with(text, "_");
    const char *base = text.size ? string_from(arena, text) : "material";
    if (system_is_device_name(base)) {
        base = string_format(arena, "%s_material", base);
        report(task, DIAG_MTL_ADJUSTED, material->place,
               "Windows has no file of this name, so it becomes %s.yaml", base);
    }
    // The repeats of each stem so far, so that many of one name need no long search.
    Hash count_key = hash_pair(hash_string(string_lower(arena, base)), (Hash){0});
    size_t *count = map_get(taken, count_key);
    count = count ? count : NEW(taken_arena, size_t);
    map_put(taken_arena, taken, count_key, count);
    const char *name = base;
    while (!set_add(taken_arena, taken, text_of(string_lower(arena, name))))
        name = string_format(arena, "%s_%zu", base, ++*count + 1);
    if (name != base)
        report(task, DIAG_MTL_ADJUSTED, material->place,
               "another material already has this name, so this one becomes %s.yaml", name);
    return name;
}

PRINTF_LIKE(4, 5)
static void warn(const Converter *converter, DiagnosticKind kind, Place place, const char *format,
                 ...) {
    Buffer message = {.arena = converter->arena};
    if (converter->from->is_from_model)
        buffer_format(&message, "in '%s', ", converter->from->name);
    va_list arguments;
    va_start(arguments, format);
    buffer_vformat(&message, format, arguments);
    va_end(arguments);
    report(converter->task, kind, place, "%s", buffer_string(&message));
}

static bool is_grey(const float rgb[3], float level) {
    return rgb[0] == level && rgb[1] == level && rgb[2] == level;
}

static float clamped(Converter *converter, MtlNumber number, const char *name, float least,
                     float most) {
    float value = fminf(fmaxf(number.value, least), most);
    if (value != number.value)
        warn(converter, DIAG_MTL_ADJUSTED, number.place, "%s %s is out of range and becomes %s",
             name, number_format(converter->arena, number.value),
             number_format(converter->arena, value));
    return value;
}

static const char *list_text(Arena *arena, const float *values, size_t count) {
    StringList parts = {0};
    for (size_t i = 0; i < count; i++)
        PUSH(arena, parts, number_plain(arena, values[i] + 0.0f));
    return string_format(arena, "[%s]", strings_join(arena, &parts, ", "));
}

// `absent` is the colour when neither it nor its map is given.
static void usable_color(Converter *converter, MtlColorKind kind, float absent, float rgb[3]) {
    const MtlColor *color = &converter->from->colors[kind];
    bool has_map = converter->from->maps[kind].file != NULL;
    float brightest = fmaxf(color->rgb[0], fmaxf(color->rgb[1], color->rgb[2]));
    bool is_hidden_map = has_map && brightest <= 0 && kind != MTL_KA;
    bool is_bytes = brightest > 32 && brightest <= 255;
    float divisor = is_bytes ? 255 : kind == MTL_KE ? 1 : fmaxf(brightest, 1);
    for (size_t i = 0; i < 3; i++)
        rgb[i] = is_hidden_map         ? 1
                 : color->place.source ? fmaxf(color->rgb[i], 0) / divisor
                                       : absent;
    bool is_changed = rgb[0] != color->rgb[0] || rgb[1] != color->rgb[1] || rgb[2] != color->rgb[2];
    if (color->place.source && is_changed)
        warn(converter, DIAG_MTL_ADJUSTED, color->place, "%s, so it becomes %s",
             is_hidden_map ? "black would hide the texture" : "this colour is outside 0 to 1",
             list_text(converter->arena, rgb, 3));
}

// A path from another machine often ends in one that exists here.
static const char *find_image(Converter *converter, const MtlMap *map) {
    Arena *arena = converter->arena;
    const char *mtl_path = map->place.source->path;
    const char *written = string_replace(arena, text_of(map->file), "\\", "/");
    bool has_drive = is_word_char(written[0]) && written[1] == ':';
    const char *path = path_beside(arena, mtl_path, written);
    if ((!has_drive || path_is_absolute(written)) && file_exists(path))
        return path;
    for (const char *tail = strchr(written, '/'); tail && strlen(written) < 1000;
         tail = strchr(tail + 1, '/')) {
        const char *nearby = path_beside(arena, mtl_path, tail + strspn(tail, "/"));
        if (file_exists(nearby)) {
            warn(converter, DIAG_MTL_ADJUSTED, map->place,
                 "this image is not there, so '%s' is used", nearby);
            return nearby;
        }
    }
    if (has_drive || written[0] == '/')
        path = path_beside(arena, mtl_path, path_file_name(written + (has_drive ? 2 : 0)));
    warn(converter, DIAG_MISSING_TEXTURE, map->place, "the image '%s' does not exist", path);
    return path;
}

static const char *image_text(Converter *converter, MtlMapKind kind) {
    Arena *arena = converter->arena;
    const MtlMap *map = &converter->from->maps[kind];
    const char *found = find_image(converter, map);
    const char *image =
        path_join(arena, path_absolute(arena, path_folder(arena, found)), path_file_name(found));
    const char *relative = path_between(arena, path_absolute(arena, converter->folder), image);
    // A file called "on" must not read as true.
    const char *file = json_quote(
        arena, strchr(relative, '.') ? relative : string_format(arena, "./%s", relative));
    return map->wrap || map->is_nearest
               ? string_format(arena, "{file: %s, wrap: %s, filter: %s}", file,
                               choices_at(arena, WRAP_NAMES, map->wrap),
                               map->is_nearest ? "nearest" : "linear")
               : file;
}

static void write_colored(Converter *converter, const char *key, MtlMapKind kind,
                          const float *color, size_t count) {
    buffer_format(&converter->out, "%s:\n  color: %s\n", key,
                  list_text(converter->arena, color, count));
    if (converter->from->maps[kind].file)
        buffer_format(&converter->out, "  texture: %s\n", image_text(converter, kind));
}

// Exporters that write both mean `d`; Tr is its complement, and is often left at 1 by mistake.
static float opacity(Converter *converter) {
    const MtlNumber *numbers = converter->from->numbers;
    float alpha = 1;
    if (numbers[MTL_D].place.source) {
        alpha = clamped(converter, numbers[MTL_D], "d", 0, 1);
        if (alpha == 0)
            warn(converter, DIAG_MTL_ADJUSTED, numbers[MTL_D].place,
                 "an opacity of 0 makes the material invisible; raise the alpha if that is not "
                 "meant");
    } else if (numbers[MTL_TR].value >= 1) {
        warn(converter, DIAG_MTL_ADJUSTED, numbers[MTL_TR].place,
             "Tr 1 would be invisible, so it is taken to mean opaque");
    } else if (numbers[MTL_TR].place.source) {
        alpha = roundf((1 - clamped(converter, numbers[MTL_TR], "Tr", 0, 1)) * 1e6f) / 1e6f;
    }
    return alpha;
}

static Model choose_model(Converter *converter) {
    const MtlMaterial *from = converter->from;
    const MtlNumber *illum = &from->numbers[MTL_ILLUM];
    if (!illum->place.source)
        return is_grey(from->colors[MTL_KS].rgb, 0) && !from->maps[MTL_MAP_KS].file
                   ? MODEL_LAMBERT
                   : MODEL_BLINN_PHONG;
    if (illum->value != 0 && illum->value != 1 && illum->value != 2)
        warn(converter, DIAG_MTL_DROPPED, illum->place,
             "this model's reflection and refraction have no counterpart; it is lit as illum 2");
    return illum->value == 0 ? MODEL_UNLIT : illum->value == 1 ? MODEL_LAMBERT : MODEL_BLINN_PHONG;
}

static void write_specular(Converter *converter) {
    const float broadest_hard = 10; // a broader highlight would show an edge where it is cut off
    float color[3];
    usable_color(converter, MTL_KS, 0, color);
    write_colored(converter, "specular", MTL_MAP_KS, color, 3);
    MtlNumber exponent = converter->from->numbers[MTL_NS];
    if (!exponent.place.source)
        return;
    // Exporters write 0 when they have no value, and it would light up the whole lit side.
    if (exponent.value < 1) {
        warn(converter, DIAG_MTL_ADJUSTED, exponent.place,
             "an exponent below 1 would wash the surface out, so the default shininess is used");
        return;
    }
    float shininess =
        clamped(converter, exponent, "Ns", 1, material_key("specular.shininess")->most);
    buffer_format(&converter->out, "  shininess: %s\n", number_plain(converter->arena, shininess));
    if (converter->from->is_physical)
        buffer_add_string(&converter->out, "  normalized: true\n  fresnel: true\n");
    if (shininess < broadest_hard || converter->from->is_physical)
        buffer_add_string(&converter->out, "  terminator: smooth\n");
}

// Ka 1 1 1, and a Ka that repeats Kd, both mean "the surface's own colour", which is our default.
static void write_ambient(Converter *converter) {
    const MtlMaterial *from = converter->from;
    const MtlMap *map = &from->maps[MTL_MAP_KA];
    const char *diffuse_file = from->maps[MTL_MAP_KD].file;
    if (map->file && !(diffuse_file && string_is(map->file, diffuse_file)))
        warn(converter, DIAG_MTL_DROPPED, map->place,
             "an ambient map has no counterpart and is left out");
    float color[3];
    usable_color(converter, MTL_KA, 1, color);
    const float *ka = from->colors[MTL_KA].rgb;
    const float *kd = from->colors[MTL_KD].rgb;
    if (!is_grey(color, 1) && !(ka[0] == kd[0] && ka[1] == kd[1] && ka[2] == kd[2]))
        buffer_format(&converter->out, "ambient:\n  color: %s\n%s",
                      list_text(converter->arena, color, 3),
                      diffuse_file ? "" : "  tinted: false\n");
}

static void write_normal(Converter *converter) {
    const MtlMap *map = &converter->from->maps[MTL_MAP_BUMP];
    if (!map->file)
        return;
    Text file = text_of(string_lower(converter->arena, map->file));
    if (!map->says_normal && !text_contains(file, "norm") && !text_contains(file, "nrm") &&
        !text_contains(file, "_n.") && !text_contains(file, "ddn"))
        warn(converter, DIAG_MTL_ADJUSTED, map->place,
             "this is taken as a normal map; if it is a grey height map, convert it first");
    buffer_format(&converter->out, "normal:\n  texture: %s\n", image_text(converter, MTL_MAP_BUMP));
    if (map->strength != 1)
        buffer_format(&converter->out, "  scale: %s\n",
                      number_plain(converter->arena, map->strength));
}

static void write_occlusion(Converter *converter) {
    const MtlMap *map = &converter->from->maps[MTL_MAP_OCCLUSION];
    if (!map->file)
        return;
    buffer_format(&converter->out, "occlusion:\n  texture: %s\n",
                  image_text(converter, MTL_MAP_OCCLUSION));
    float strength =
        clamped(converter, (MtlNumber){map->place, map->strength}, "the strength", 0, 1);
    if (strength != 1)
        buffer_format(&converter->out, "  strength: %s\n",
                      number_plain(converter->arena, strength));
}

static void write_uv(Converter *converter) {
    const MtlMap *first = NULL;
    for (const MtlMap *map = converter->from->maps; map < converter->from->maps + MTL_MAP_COUNT;
         map++) {
        first = first || !map->file ? first : map;
        if (map->file && (map->scale[0] != first->scale[0] || map->scale[1] != first->scale[1] ||
                          map->offset[0] != first->offset[0] || map->offset[1] != first->offset[1]))
            warn(converter, DIAG_MTL_DROPPED, map->place,
                 "all maps share the first one's tiling and offset, so those of '%s' are left out",
                 path_file_name(map->file));
    }
    if (first && (first->scale[0] != 1 || first->scale[1] != 1 || first->offset[0] != 0 ||
                  first->offset[1] != 0))
        buffer_format(&converter->out, "uv:\n  tiling: %s\n  offset: %s\n",
                      list_text(converter->arena, first->scale, 2),
                      list_text(converter->arena, first->offset, 2));
}

static void write_transparency(Converter *converter, float alpha) {
    const MtlMap *maps = converter->from->maps;
    const MtlNumber *cutoff = &converter->from->cutoff;
    bool is_blended = alpha < 1 || converter->from->is_blended;
    if (cutoff->place.source)
        buffer_format(&converter->out, "blend: cutout\ncutoff: %s\n",
                      number_plain(converter->arena, cutoff->value));
    else if (is_blended || maps[MTL_MAP_D].file)
        buffer_format(&converter->out, "blend: %s\n", is_blended ? "alpha" : "cutout");
    if (converter->from->is_two_sided)
        buffer_add_string(&converter->out, "cull: none\n");
    // When it is the diffuse map itself, that image's alpha already applies.
    if (maps[MTL_MAP_D].file &&
        !(maps[MTL_MAP_KD].file && string_is(maps[MTL_MAP_D].file, maps[MTL_MAP_KD].file)))
        buffer_format(
            &converter->out,
            "parameters:\n  opacity_map: {type: texture, default: %s, color_space: linear}\n"
            "hooks:\n  surface: |\n    vec4 opacity = texture(opacity_map, surface.uv);\n    "
            "surface.alpha *= opacity.r * opacity.a;\n",
            image_text(converter, MTL_MAP_D));
}

static void report_unused(Converter *converter, Model model) {
    const MtlMaterial *from = converter->from;
    if (model == MODEL_BLINN_PHONG)
        return;
    if (!from->numbers[MTL_ILLUM].place.source && !from->colors[MTL_KS].place.source &&
        from->numbers[MTL_NS].place.source)
        warn(converter, DIAG_MTL_DROPPED, from->numbers[MTL_NS].place,
             "without a Ks there is no highlight, so this is left out");
    const Place unused[] = {is_grey(from->colors[MTL_KS].rgb, 0) ? (Place){0}
                                                                 : from->colors[MTL_KS].place,
                            from->maps[MTL_MAP_KS].place,
                            model == MODEL_UNLIT ? from->maps[MTL_MAP_BUMP].place : (Place){0},
                            model == MODEL_UNLIT ? from->maps[MTL_MAP_KA].place : (Place){0}};
    static const char *const names[] = {"specular colour", "specular map", "normal map",
                                        "ambient map"};
    for (size_t i = 0; i < COUNT_OF(unused); i++)
        if (unused[i].source)
            warn(converter, DIAG_MTL_DROPPED, unused[i],
                 "the %s model does not use the %s, so it is left out",
                 choices_at(converter->arena, material_key("model")->choices, model), names[i]);
}

Text mtl_to_yaml(Task *task, const MtlMaterial *material, const char *folder) {
    Arena *arena = &task->arena;
    Converter converter = {task, arena, material, folder, {.arena = arena}};
    buffer_format(
        &converter.out, "# Imported from %s.\n",
        json_quote(arena, string_one_line(arena, path_file_name(material->place.source->path))));
    if (material->name[0])
        buffer_format(&converter.out, "name: %s\n",
                      json_quote(arena, string_one_line(arena, material->name)));
    Model model = choose_model(&converter);
    buffer_format(&converter.out, "model: %s\n",
                  choices_at(arena, material_key("model")->choices, model));
    report_unused(&converter, model);

    float color[4] = {[3] = opacity(&converter)};
    usable_color(&converter, MTL_KD, 0.8f, color);
    write_colored(&converter, "diffuse", MTL_MAP_KD, color, color[3] < 1 ? 4 : 3);
    if (material->is_painted)
        buffer_add_string(&converter.out, "  vertex_color: true\n");
    if (model == MODEL_BLINN_PHONG)
        write_specular(&converter);
    if (model != MODEL_UNLIT) {
        write_ambient(&converter);
        write_normal(&converter);
        write_occlusion(&converter);
    }
    usable_color(&converter, MTL_KE, 0, color);
    if (!is_grey(color, 0))
        write_colored(&converter, "emission", MTL_MAP_KE, color, 3);
    write_uv(&converter);
    write_transparency(&converter, color[3]);
    return buffer_text(&converter.out);
}

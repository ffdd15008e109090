#include "base/number.h"
#include "material/keys.h"
#include "unity/export.h"

#include <math.h>

// The one of Unity's default textures that is nearest to the fallback colour.
static const char *default_texture(const float color[4]) {
    if (color[2] > 0.75f && color[0] < 0.75f && color[0] > 0.25f)
        return "bump";
    float grey = (color[0] + color[1] + color[2]) / 3;
    return grey > 0.75f ? "white" : grey > 0.25f ? "gray" : "black";
}

static void add_slider(Data *entry, const Parameter *parameter) {
    Range range = parameter->range;
    bool is_shininess = string_is(parameter->name, "shininess");
    if (is_shininess && !range.given)
        range = (Range){true, fminf(1, parameter->value[0]), fmaxf(256, parameter->value[0])};
    data_flag(entry, "has_range", range.given);
    data_flag(entry, "is_exponent", is_shininess && range.most > 32);
    data_text(entry, "least", number_plain(entry->arena, range.least));
    data_text(entry, "most", number_plain(entry->arena, range.most));
}

// A linear project converts a Color from sRGB, unless it is HDR: that one must be stored linear.
static void add_value(Data *entry, const Parameter *parameter) {
    static const char *const components[] = {"x", "y", "z", "w"};
    float value[4];
    memcpy(value, parameter->value, sizeof value);
    bool is_hdr = parameter->type == TYPE_COLOR && fmaxf(value[0], fmaxf(value[1], value[2])) > 1;
    if (is_hdr)
        parameter_linear_value(parameter, value);
    data_flag(entry, "is_hdr", is_hdr);
    for (size_t i = 0; i < COUNT_OF(components); i++)
        data_text(entry, components[i], number_plain(entry->arena, value[i]));
}

static void add_texture(Data *entry, const Recipe *recipe, const UnityProperty *property,
                        const char *guid) {
    static const char *const names[] = {"scale_x", "scale_y", "offset_x", "offset_y"};
    static const float untiled[] = {1, 1, 0, 0};
    const float *tiling =
        property->has_tiling ? recipe_find(recipe, "uv_transform")->value : untiled;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        data_text(entry, names[i], number_plain(entry->arena, tiling[i]));
    data_flag(entry, "has_tiling", property->has_tiling);
    data_flag(entry, "is_normal_map", string_is(property->parameter->name, "normal_texture"));
    data_text(entry, "default_texture", default_texture(property->parameter->value));
    data_text(entry, "guid", guid);
}

static void add_switches(Data *data, const UnityNaming *naming) {
    Data *switches = data_list(data, "switches");
    Data *enabled = data_list(data, "enabled_keywords");
    EACH(const UnitySwitch, one, naming->switches) {
        Data *entry = data_map(switches, NULL);
        data_text(entry, "name", one->property);
        data_text(entry, "label", one->label);
        data_text(entry, "options", strings_join(data->arena, &one->options, ", "));
        data_text(entry, "keywords", strings_join(data->arena, &one->keywords, " "));
        if (one->group->is_one_of)
            data_text(enabled, NULL, one->keywords.items[0]);
    }
}

void unity_add_properties(Data *data, const Recipe *recipe, const UnityNaming *naming,
                          const char *const *image_guids) {
    Arena *arena = data->arena;
    Data *properties = data_list(data, "properties");
    const char *heading = "";
    uint32_t types = 0;
    for (size_t i = 0; i < naming->properties.count; i++) {
        const UnityProperty *property = &naming->properties.items[i];
        const Parameter *parameter = property->parameter;
        if (property->is_tiling)
            continue;
        bool is_half =
            parameter->type == TYPE_COLOR && recipe->material->precision == PRECISION_HALF;
        uint32_t width = parameter->type == TYPE_COLOR ? 4 : parameter->width;
        Data *entry = data_map(properties, NULL);
        data_text(entry, "name", property->name);
        data_text(entry, "label", unity_string(arena, parameter->label));
        data_text(entry, "heading",
                  string_is(heading, property->heading) ? NULL : property->heading);
        data_text(entry, "hlsl_type",
                  width > 1 ? string_format(arena, "%s%u", is_half ? "half" : "float", width)
                            : "float");
        Data *type = data_flags(entry, "type", PARAMETER_TYPES, 1U << parameter->type);
        data_flag(type, "scalar", width == 1);
        data_flag(type, "vector", width > 1 && parameter->type < TYPE_COLOR);
        data_flag(entry, "is_main",
                  text_in_words(text_of(parameter->name), "diffuse_color diffuse_texture"));
        data_flag(entry, "is_in_lighting_cginc", string_is(property->name, "_SpecColor"));
        add_slider(entry, parameter);
        add_value(entry, parameter);
        add_texture(entry, recipe, property, image_guids ? image_guids[i] : NULL);
        heading = property->heading;
        types |= parameter->type == TYPE_TEXTURE ? 1U : width == 1 ? 2U : 4U;
    }
    data_flags(data, "has", "textures floats colors", types | (naming->switches.count ? 2U : 0U));
    add_switches(data, naming);
}

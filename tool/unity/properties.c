#include "base/number.h"
#include "material/keys.h"
#include "unity/export.h"

#include <math.h>

// The one of Unity's default textures that is nearest to the fallback colour.
static const char *default_texture(const Parameter *texture) {
    const float *color = texture->value;
    if (color[2] > 0.75f && color[0] < 0.75f && color[0] > 0.25f)
        return "bump";
    float grey = (color[0] + color[1] + color[2]) / 3;
    const char *middle = texture->color_space == SPACE_SRGB ? "gray" : "linearGrey";
    return grey > 0.75f ? "white" : grey > 0.25f ? middle : "black";
}

// The parameter as the shader declares it, which is another material's if they share.
static const Parameter *as_declared(const Recipe *recipe, const Parameter *parameter) {
    const Parameter *declared = recipe_find(recipe->unity_owner, parameter->name);
    return declared ? declared : parameter;
}

// Unity's black and greys have an alpha of their own, so only two of its defaults can be exact.
bool unity_has_fallback(const Recipe *recipe, const Parameter *texture) {
    const float *color = texture->value;
    const char *declared = default_texture(as_declared(recipe, texture));
    if (texture->type == TYPE_CUBE)
        return false;
    if (parameter_is_normal_map(texture))
        return string_is(declared, "bump") && color[0] == 0.5f && color[1] == 0.5f && color[2] == 1;
    return string_is(declared, "white") && color[0] + color[1] + color[2] + color[3] == 4;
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

static bool exceeds_one(const Parameter *parameter) {
    const float *value = parameter->value;
    return parameter->type == TYPE_COLOR && fmaxf(value[0], fmaxf(value[1], value[2])) > 1;
}

// A linear project converts a Color from sRGB, by a plain power above 1. It leaves an [HDR] one as
// it is, unless that is [Gamma] too.
static void add_value(Data *entry, const Recipe *recipe, const Parameter *parameter) {
    static const char *const components[] = {"x", "y", "z", "w"};
    bool is_linear = exceeds_one(as_declared(recipe, parameter));
    float linear[MOST_NUMBERS];
    parameter_linear_value(parameter, linear);
    data_flag(entry, "is_hdr", is_linear);
    data_flag(entry, "is_gamma_hdr", !is_linear && string_is(parameter->name, "emission_color"));
    for (size_t i = 0; i < COUNT_OF(components); i++) {
        float value = is_linear ? linear[i] : parameter->value[i];
        if (!is_linear && parameter->type == TYPE_COLOR && i < 3 && value > 1)
            value = (float)pow(linear[i], 1 / 2.2);
        data_text(entry, components[i], number_plain(entry->arena, value));
    }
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
    data_flag(entry, "is_normal_map", parameter_is_normal_map(property->parameter));
    data_text(entry, "default_texture", default_texture(property->parameter));
    data_text(entry, "guid", guid);
}

static void add_switches(Data *data, const Material *material, const UnityNaming *naming) {
    Data *switches = data_list(data, "switches");
    Data *enabled = data_list(data, "enabled_keywords");
    EACH(const UnitySwitch, one, naming->switches) {
        Data *entry = data_map(switches, NULL);
        data_text(entry, "name", one->property);
        data_text(entry, "label", one->label);
        data_text(entry, "options", strings_join(data->arena, &one->options, ", "));
        data_text(entry, "keywords", strings_join(data->arena, &one->keywords, " "));
        bool is_scripted = false;
        EACH(const char *, name, one->group->names)
            is_scripted = is_scripted || strings_contain(&material->unity.scripted_keywords, *name);
        data_flag(entry, "is_scripted", is_scripted);
        if (one->group->is_one_of)
            data_text(enabled, NULL, one->keywords.items[0]);
    }
}

bool unity_hides_emission_map(const Recipe *recipe, const UnityNaming *naming) {
    EACH(const UnityProperty, property, naming->properties)
        if (string_is(property->name, "_EmissionMap"))
            return false;
    EACH(const UnitySwitch, one, naming->switches)
        if (string_is(one->property, "_EmissionMap"))
            return false;
    return recipe_find(recipe, "emission_color") != NULL;
}

const char *unity_type(Arena *arena, const Recipe *recipe, const Parameter *parameter) {
    bool is_half = parameter->type == TYPE_COLOR && recipe->material->precision == PRECISION_HALF;
    uint32_t width = parameter->type == TYPE_COLOR ? 4 : parameter->width;
    if (parameter->type == TYPE_MAT4)
        return "float4x4";
    return width > 1 ? string_format(arena, "%s%u", is_half ? "half" : "float", width) : "float";
}

static Data *add_property(Data *properties, const Recipe *recipe, const UnityProperty *property,
                          const char *guid) {
    Arena *arena = properties->arena;
    const Parameter *parameter = property->parameter;
    Data *entry = data_map(properties, NULL);
    data_text(entry, "name", property->name);
    data_text(entry, "label", unity_string(arena, parameter->label));
    data_text(entry, "hlsl_type", unity_type(arena, recipe, parameter));
    Data *type = data_flags(entry, "type", PARAMETER_TYPES,
                            1U << parameter->type | (uint32_t)parameter_is_texture(parameter)
                                                        << TYPE_TEXTURE);
    data_flag(type, "scalar", parameter->width == 1);
    data_flag(type, "vector", parameter->width > 1 && parameter->type < TYPE_COLOR);
    data_flag(entry, "is_main",
              text_in_words(text_of(parameter->name), "diffuse_color diffuse_texture"));
    data_flag(entry, "is_in_lighting_cginc", string_is(property->name, "_SpecColor"));
    add_slider(entry, parameter);
    add_value(entry, recipe, parameter);
    add_texture(entry, recipe, property, guid);
    return entry;
}

static UnityProperty column_of(Arena *arena, const UnityProperty *matrix, size_t column) {
    Parameter *vector = NEW(arena, Parameter);
    *vector = (Parameter){
        "", string_format(arena, "%s, Column %zu", matrix->parameter->label, column), TYPE_VEC4, 4};
    memcpy(vector->value, matrix->parameter->value + 4 * column, 4 * sizeof(float));
    return (UnityProperty){vector, matrix->columns[column]};
}

void unity_add_properties(Data *data, const Recipe *recipe, const UnityNaming *naming,
                          const char *const *image_guids) {
    Data *properties = data_list(data, "properties");
    const char *heading = "";
    uint32_t types = 0;
    for (size_t i = 0; i < naming->properties.count; i++) {
        const UnityProperty *property = &naming->properties.items[i];
        const Parameter *parameter = property->parameter;
        if (property->is_tiling || parameter->is_global)
            continue;
        bool is_split = unity_is_split(parameter);
        for (size_t column = 0; column < (is_split ? 4U : 1U); column++) {
            UnityProperty part = is_split ? column_of(data->arena, property, column) : *property;
            Data *entry =
                add_property(properties, recipe, &part, image_guids ? image_guids[i] : NULL);
            data_text(entry, "heading",
                      string_is(heading, property->heading) ? NULL : property->heading);
            heading = property->heading;
        }
        types |= parameter_is_texture(parameter) ? 1U : parameter->width == 1 ? 2U : 4U;
    }
    data_flags(data, "has", "textures floats colors", types | (naming->switches.count ? 2U : 0U));
    data_flag(data, "hides_emission_map", unity_hides_emission_map(recipe, naming));
    add_switches(data, recipe->material, naming);
}

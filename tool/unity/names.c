#include "unity/names.h"

#include "syntax/unity_words.h"

typedef struct StockName {
    const char *member, *built_in, *urp, *heading;
} StockName;

// The stock shaders' names, so that a material keeps its values when it switches shader.
static const StockName STOCK_NAMES[] = {
    {"diffuse_color", "_Color", "_BaseColor", "Surface"},
    {"diffuse_texture", "_MainTex", "_BaseMap", "Surface"},
    {"cutoff", "_Cutoff", NULL, "Surface"},
    {"normal_texture", "_BumpMap", NULL, "Surface"},
    {"normal_scale", "_BumpScale", NULL, "Surface"},
    {"uv_transform", "_UvTransform", NULL, "Surface"},
    {"specular_color", "_SpecColor", NULL, "Highlight"},
    {"specular_texture", "_SpecGlossMap", NULL, "Highlight"},
    {"shininess", "_SpecularPower", NULL, "Highlight"},
    {"specular_tint", "_SpecularTint", NULL, "Highlight"},
    {"ambient_color", "_AmbientColor", NULL, "Ambient"},
    {"emission_color", "_EmissionColor", NULL, "Emission"},
    {"emission_texture", "_EmissionMap", NULL, "Emission"},
};

// These give way to a parameter that would have the same name.
static const StockName YIELDING_NAMES[] = {
    {"occlusion_texture", "_OcclusionMap", NULL, "Occlusion"},
    {"occlusion_strength", "_OcclusionStrength", NULL, "Occlusion"},
    {"reflection_color", "_ReflectColor", NULL, "Reflection"},
    {"reflection_fresnel", "_ReflectFresnel", NULL, "Reflection"},
    {"reflection_texture", "_Cube", NULL, "Reflection"},
    {"outline_color", "_OutlineColor", NULL, "Outline"},
    {"outline_width", "_OutlineWidth", NULL, "Outline"},
};

typedef struct Namer {
    Task *task;
    const Recipe *recipe;
    UnityNaming *naming;
    Map taken;
} Namer;

const char *unity_string(Arena *arena, const char *text) {
    char *line = string_one_line(arena, text);
    for (char *c = line; *c; c++) {
        bool makes_comment = c > line && ((c[-1] == '/' && strchr("/*\\", *c)) ||
                                          (c[-1] == '*' && strchr("/\\", *c)));
        *c = (char)(makes_comment ? ' ' : *c == '"' ? '\'' : *c == '\\' ? '/' : *c);
    }
    return unity_defuse(arena, line);
}

// rim_color -> RimColor, or with a `gap` of " ", Rim Color
static const char *capitalised(Arena *arena, const char *name, const char *gap) {
    Buffer out = {.arena = arena};
    for (const char *c = name; *c; c++) {
        bool starts_word = c == name || c[-1] == '_';
        if (*c == '_')
            continue;
        buffer_add_string(&out, starts_word && out.size ? gap : "");
        buffer_add_char(&out, (char)(starts_word ? to_upper(*c) : *c));
    }
    return buffer_string(&out);
}

static bool is_free(const Namer *namer, const char *name) {
    Text text = text_of(name);
    bool is_upper_case = string_is(name, string_upper(&namer->task->arena, name));
    return !set_has(&namer->taken, text) && !unity_owns_property(text) &&
           !(is_upper_case && unity_owns_keyword(text));
}

// A name that Unity or another property has gets Sg before it, as often as it takes.
static const char *take_name(Namer *namer, const char *stem) {
    Arena *arena = &namer->task->arena;
    const char *name = unity_defuse(arena, string_format(arena, "_%s", stem));
    while (!is_free(namer, name))
        name = string_format(arena, "_Sg%s", name + 1);
    set_add(arena, &namer->taken, text_of(name));
    return name;
}

static const UnityName *chosen_name(const Material *material, const char *member) {
    EACH(const UnityName, name, material->unity.names)
        if (string_is(name->member, member))
            return name;
    return NULL;
}

static void list_properties(Namer *namer, bool is_urp) {
    Arena *arena = &namer->task->arena;
    const Material *material = namer->recipe->material;
    for (const StockName *stock = STOCK_NAMES; stock < STOCK_NAMES + COUNT_OF(STOCK_NAMES);
         stock++) {
        UnityProperty property = {recipe_find(namer->recipe, stock->member),
                                  .heading = stock->heading};
        if (property.parameter && !chosen_name(material, stock->member)) {
            property.name = is_urp && stock->urp ? stock->urp : stock->built_in;
            set_add(arena, &namer->taken, text_of(property.name));
        }
        if (property.parameter)
            PUSH(arena, namer->naming->properties, property);
    }
    for (size_t i = 0; i < COUNT_OF(YIELDING_NAMES); i++) {
        const Parameter *parameter = recipe_find_role(namer->recipe, YIELDING_NAMES[i].member);
        bool is_probe = parameter && parameter->type == TYPE_CUBE && !parameter->image.has_slot;
        if (parameter && !is_probe)
            PUSH(arena, namer->naming->properties,
                 (UnityProperty){parameter, .heading = YIELDING_NAMES[i].heading});
    }
    EACH(const Parameter, parameter, material->parameters)
        PUSH(arena, namer->naming->properties, (UnityProperty){parameter, .heading = "Parameters"});
}

static void name_properties(Namer *namer) {
    Arena *arena = &namer->task->arena;
    EACH(UnityProperty, property, namer->naming->properties) {
        const UnityName *chosen = chosen_name(namer->recipe->material, property->parameter->name);
        if (!chosen)
            continue;
        property->name = unity_defuse(arena, chosen->property);
        // Lighting.cginc declares _SpecColor itself, as a colour.
        bool is_mistyped =
            string_is(property->name, "_SpecColor") && property->parameter->type != TYPE_COLOR;
        if (!set_add(arena, &namer->taken, text_of(property->name)) || is_mistyped)
            report(namer->task, DIAG_BAD_NAME, chosen->property_place,
                   "'%s' already names another Unity property", property->name);
    }
    set_add(arena, &namer->taken, text_of("_SpecColor"));
    EACH(UnityProperty, property, namer->naming->properties)
        if (!property->name && !parameter_is_built_in(property->parameter))
            property->name = take_name(namer, capitalised(arena, property->parameter->name, ""));
    EACH(UnityProperty, property, namer->naming->properties) {
        for (size_t i = 0; !property->name && i < COUNT_OF(YIELDING_NAMES); i++)
            if (string_is(property->parameter->role, YIELDING_NAMES[i].member))
                property->name = take_name(namer, YIELDING_NAMES[i].built_in + 1);
        for (size_t i = 0; unity_is_split(property->parameter) && i < 4; i++)
            property->columns[i] =
                take_name(namer, string_format(arena, "%s%zu", property->name + 1, i));
    }
}

// Artists expect the tiling beside the first texture, and scripts set it there.
static void attach_tiling(Namer *namer) {
    UnityProperty *texture = NULL;
    UnityProperty *tiling = NULL;
    EACH(UnityProperty, property, namer->naming->properties) {
        if (!texture && property->parameter->type == TYPE_TEXTURE &&
            !property->parameter->is_global)
            texture = property;
        if (string_is(property->parameter->name, "uv_transform"))
            tiling = property;
    }
    if (!texture || !tiling || chosen_name(namer->recipe->material, "uv_transform"))
        return;
    texture->has_tiling = tiling->is_tiling = true;
    tiling->name = string_format(&namer->task->arena, "%s_ST", texture->name);
}

// The length of the QUALITY_ that QUALITY_LOW and QUALITY_HIGH share.
static size_t shared_prefix(const StringList *names) {
    const char *first = names->items[0];
    size_t best = 0;
    for (size_t size = 2; first[size - 1]; size++) {
        bool is_shared = first[size - 1] == '_';
        EACH(const char *, name, *names)
            is_shared = is_shared && strncmp(*name, first, size) == 0 && is_upper((*name)[size]);
        best = is_shared ? size : best;
    }
    return best;
}

static bool is_free_keyword(const Namer *namer, const char *keyword) {
    return !unity_owns_keyword(text_of(keyword)) && !set_has(&namer->taken, text_of(keyword));
}

// KeywordEnum dictates its keywords: the property's name and the option, in capitals.
static bool name_drop_down(Namer *namer, UnitySwitch *one, const char *stem) {
    Arena *arena = &namer->task->arena;
    one->property = take_name(namer, stem);
    one->keywords = (StringList){0};
    EACH(const char *, option, one->options) {
        PUSH(arena, one->keywords,
             string_format(arena, "%s_%s", string_upper(arena, one->property), *option));
        if (!is_free_keyword(namer, LAST(one->keywords)) &&
            !text_starts_with(text_of(one->property), "_Sg"))
            return false;
    }
    return true;
}

static UnitySwitch name_switch(Namer *namer, const KeywordGroup *group) {
    Arena *arena = &namer->task->arena;
    const StringList *names = &group->names;
    size_t prefix = group->is_one_of ? shared_prefix(names) : 0;
    const char *words =
        prefix ? string_from(arena, (Text){names->items[0], prefix}) : names->items[0];
    if (group->is_one_of && !prefix)
        words = string_format(arena, "%s_%s", words, names->items[1]);
    words = string_lower(arena, words);
    const char *stem = capitalised(arena, words, "");
    UnitySwitch one = {
        group, .label = capitalised(arena, words, group->is_one_of && !prefix ? " / " : " ")};
    if (!group->is_one_of) {
        const char *keyword = names->items[0];
        one.property = take_name(namer, stem);
        PUSH(arena, one.keywords,
             is_free_keyword(namer, keyword) ? keyword : string_format(arena, "SG_%s", keyword));
    } else {
        EACH(const char *, name, *names)
            PUSH(arena, one.options, *name + prefix);
        if (!name_drop_down(namer, &one, stem))
            name_drop_down(namer, &one, string_format(arena, "Sg%s", stem));
    }
    EACH(const char *, keyword, one.keywords)
        set_add(arena, &namer->taken, text_of(*keyword));
    return one;
}

const UnityNaming *unity_naming(Task *task, const Recipe *recipe, bool is_urp) {
    Namer namer = {task, recipe, NEW(&task->arena, UnityNaming), {0}};
    list_properties(&namer, is_urp);
    name_properties(&namer);
    attach_tiling(&namer);
    EACH(const KeywordGroup, group, recipe->material->keywords) {
        UnitySwitch one = name_switch(&namer, group);
        PUSH(&task->arena, namer.naming->switches, one);
    }
    return namer.naming;
}

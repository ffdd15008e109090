#include "material/parameters.h"

#include "base/limits.h"
#include "document/color.h"
#include "document/schema.h"
#include "material/keys.h"
#include "syntax/reserved.h"

#include <float.h>

#define FIELDS "type default range label color_space fallback wrap filter global"
enum {
    FIELD_TYPE,
    FIELD_DEFAULT,
    FIELD_RANGE,
    FIELD_LABEL,
    FIELD_COLOR_SPACE,
    FIELD_FALLBACK,
    FIELD_WRAP,
    FIELD_FILTER,
    FIELD_GLOBAL,
    FIELD_COUNT
};

// Unity keeps an int in a float, which is exact this far.
static const Bounds ANY_INT = {-16777216, 16777216};

// What the templates declare at file scope, and what hooks are handed.
static const char OUR_NAMES[] =
    "Frame Object Light Lights Material Surface Vertex LightSource IncidentLight LightSums frame "
    "object scene material light_source view_projection camera_position time ambient_sky "
    "ambient_equator ambient_ground ambient_sh diffuse_color specular_color shininess "
    "specular_tint ambient_color emission_color normal_scale uv_transform cutoff diffuse_texture "
    "specular_texture emission_texture normal_texture a_position a_normal a_uv a_tangent a_color "
    "v_position v_normal v_uv v_tangent v_color v_ambient* v_diffuse* v_specular* v_extra* "
    "frag_color surface light color add_pass vertex_hook surface_hook light_hook final_hook "
    "safe_normalize transform_uv unpack_normal make_surface vertex_surface distance_falloff "
    "incident_light highlight_strength direct_light gather_light reflected_light ambient_light "
    "reflected_ambient toward_camera before_hook sg_* spv*";

typedef struct ParameterDraft {
    const Node *key;
    const Node *fields[FIELD_COUNT];
    const Node *first_default; // it tells the type, which a child's value must not change
} ParameterDraft;

static ParameterDraft *find_draft(const ParameterDrafts *drafts, const char *name) {
    EACH(ParameterDraft, draft, *drafts)
        if (string_is(draft->key->text, name))
            return draft;
    return NULL;
}

static void gather_all(Field field, void *value) {
    ParameterDrafts *drafts = value;
    Task *task = field.task;
    if (field.node->kind != NODE_MAPPING) {
        value_mismatch(field, "a mapping of names to {type, default}");
        return;
    }
    Map seen = {0};
    EACH(const Entry, entry, field.node->entries) {
        const char *name = entry->key->text;
        const Node *first = map_get(&seen, hash_string(name));
        if (first) {
            value_duplicate_key(task, entry->key, first);
            continue;
        }
        map_put(&task->arena, &seen, hash_string(name), entry->key);
        ParameterDraft *draft = find_draft(drafts, name);
        if (!draft && drafts->count == LIMIT_PARAMETERS) {
            report(task, DIAG_LIMIT, entry->key->place, "a material has a limit of %d parameters",
                   LIMIT_PARAMETERS);
            return;
        }
        if (!draft) {
            PUSH(&task->arena, *drafts, (ParameterDraft){.key = entry->key});
            draft = &LAST(*drafts);
        }
        if (entry->value->kind == NODE_MAPPING)
            value_fields((Field){task, name, entry->value}, FIELDS, draft->fields);
        else if (value_is_given(entry->value))
            draft->fields[FIELD_DEFAULT] = entry->value;
        if (!draft->first_default)
            draft->first_default = draft->fields[FIELD_DEFAULT];
    }
}

bool name_is_usable(Task *task, const Node *key, const char *what) {
    Text name = text_of(key->text);
    if (!text_is_identifier(name) || name.data[0] == '_' || name.data[name.size - 1] == '_' ||
        name.size > 64)
        return report(task, DIAG_BAD_NAME, key->place,
                      "'%.70s' cannot name %s: use up to 64 letters and digits, with "
                      "underscores between, and a letter first",
                      key->text, what);
    const char *language = reserved_where(name);
    return !language ||
           report(task, DIAG_BAD_NAME, key->place, "'%s' cannot name %s: it is reserved in %s",
                  key->text, what, language);
}

static bool check_name(Task *task, const Node *key) {
    if (text_in_words(text_of(key->text), OUR_NAMES))
        return report(task, DIAG_BAD_NAME, key->place,
                      "'%.70s' cannot name a parameter: the generated shaders use that name",
                      key->text);
    return name_is_usable(task, key, "a parameter");
}

static bool read_type(Task *task, const ParameterDraft *draft, ValueType *type) {
    const Node *given = draft->fields[FIELD_TYPE];
    const Node *value = draft->first_default;
    uint32_t index = 0;
    if (given && !value_choice((Field){task, "type", given}, PARAMETER_TYPES, &index))
        return false;
    if (given)
        *type = (ValueType)index;
    else if (value && value_is_bool(value))
        *type = TYPE_BOOL;
    else if (value && value_is_number(value))
        *type = TYPE_FLOAT;
    else if (value && color_is_hex(value))
        *type = TYPE_COLOR;
    else if (value && value->kind == NODE_LIST && value->entries.count >= 2 &&
             value->entries.count <= 4)
        *type = (ValueType)(TYPE_VEC2 + value->entries.count - 2);
    else
        return report(task, DIAG_WRONG_TYPE, draft->key->place,
                      "%s needs a type, as in {type: float, default: 1}", draft->key->text);
    return true;
}

// Column by column: sixteen numbers, four lists of four, or one number for the diagonal.
static void read_matrix(Field field, float *value) {
    const EntryList *columns = &field.node->entries;
    float numbers[MOST_NUMBERS];
    if (columns->count == 4 && columns->items[0].value->kind == NODE_LIST) {
        for (size_t i = 0; i < 4; i++)
            value_vector(field_with(field, columns->items[i].value), 4, value + 4 * i);
        return;
    }
    size_t count =
        value_numbers(field, MOST_NUMBERS, MOST_NUMBERS, "16 numbers, or 4 columns of 4", numbers);
    for (size_t i = 0; count && i < MOST_NUMBERS; i++)
        value[i] = count > 1 ? numbers[i] : i % 5 ? 0 : numbers[0];
}

void parameter_read_value(Field field, Parameter *parameter) {
    const Range *range = &parameter->range;
    Bounds bounds = parameter->type == TYPE_INT ? ANY_INT : ANY_FLOAT;
    bounds = range->given ? (Bounds){range->least, range->most} : bounds;
    bool is_on = false;
    switch (parameter->type) {
    case TYPE_FLOAT: value_number(field, bounds, parameter->value); break;
    case TYPE_INT: value_whole_number(field, bounds, parameter->value); break;
    case TYPE_BOOL: parameter->value[0] = value_bool(field, &is_on) && is_on ? 1 : 0; break;
    case TYPE_COLOR: color_read(field, 4, FLT_MAX, parameter->value); break;
    case TYPE_TEXTURE:
    case TYPE_CUBE: value_image(field, &parameter->image); break;
    case TYPE_MAT4: read_matrix(field, parameter->value); break;
    default: value_vector(field, parameter->width, parameter->value); break;
    }
}

static bool applies(Field field, const char *what, bool does, const char *to) {
    if (field.node && !does)
        report(field.task, DIAG_CONFLICT, field.node->place, "%s cannot have a %s: only %s can",
               field.name, what, to);
    return field.node && does;
}

static void read_texture_fields(const Field *fields, Parameter *parameter) {
    bool is_texture = parameter_is_texture(parameter);
    uint32_t space = SPACE_SRGB;
    if (applies(fields[FIELD_COLOR_SPACE], "color_space", is_texture, "a texture"))
        value_choice(fields[FIELD_COLOR_SPACE],
                     parameter->type == TYPE_CUBE ? "srgb linear" : COLOR_SPACES, &space);
    if (space == SPACE_NORMAL)
        parameter->value[0] = parameter->value[1] = 0.5f;
    if (applies(fields[FIELD_FALLBACK], "fallback", is_texture, "a texture"))
        color_read(fields[FIELD_FALLBACK], 4, 1, parameter->value);
    if (applies(fields[FIELD_WRAP], "wrap", is_texture, "a texture"))
        value_choice(fields[FIELD_WRAP], WRAP_NAMES, &parameter->image.wrap);
    if (applies(fields[FIELD_FILTER], "filter", is_texture, "a texture"))
        value_choice(fields[FIELD_FILTER], FILTER_NAMES, &parameter->image.filter);
    parameter->color_space = (ColorSpace)space;
    parameter->image.has_slot = is_texture;
}

static void read_fields(Task *task, const ParameterDraft *draft, Parameter *parameter) {
    static const uint32_t widths[] = {1, 1, 1, 2, 3, 4, 4, 4, 4, MOST_NUMBERS};
    Field fields[FIELD_COUNT];
    for (size_t i = 0; i < FIELD_COUNT; i++)
        fields[i] = (Field){task, parameter->name, draft->fields[i]};
    ValueType type = parameter->type;
    parameter->width = widths[type];
    if (applies(fields[FIELD_RANGE], "range", type == TYPE_FLOAT || type == TYPE_INT,
                "a float or an int"))
        value_range(fields[FIELD_RANGE], type == TYPE_INT ? ANY_INT : ANY_FLOAT, &parameter->range);

    const Range *range = &parameter->range;
    bool starts_white = type == TYPE_COLOR || parameter_is_texture(parameter);
    for (size_t i = 0; i < parameter->width; i++)
        parameter->value[i] = starts_white || (type == TYPE_MAT4 && i % 5 == 0) ? 1 : 0;
    if (range->given && (range->least > 0 || range->most < 0))
        parameter->value[0] = range->least;
    if (fields[FIELD_DEFAULT].node)
        parameter_read_value(fields[FIELD_DEFAULT], parameter);
    if (fields[FIELD_LABEL].node)
        value_text(fields[FIELD_LABEL], &parameter->label);
    if (fields[FIELD_GLOBAL].node)
        value_bool(fields[FIELD_GLOBAL], &parameter->is_global);
    read_texture_fields(fields, parameter);
}

// rim_color -> Rim Color
static const char *label_from(Arena *arena, const char *name) {
    char *label = string_replace(arena, text_of(name), "_", " ");
    for (char *c = label; *c; c++)
        if (c == label || c[-1] == ' ')
            *c = to_upper(*c);
    return label;
}

ParameterList parameters_read(Task *task, const ParameterDrafts *drafts) {
    ParameterList parameters = {0};
    EACH(const ParameterDraft, draft, *drafts) {
        Parameter parameter = {.name = draft->key->text, .place = draft->key->place};
        if (!check_name(task, draft->key) || !read_type(task, draft, &parameter.type))
            continue;
        parameter.label = label_from(&task->arena, parameter.name);
        read_fields(task, draft, &parameter);
        PUSH(&task->arena, parameters, parameter);
    }
    return parameters;
}

static void describe(Json *json) {
    json_open(json, NULL, '{');
    json_string(json, "type", "object");
    json_raw(json, "propertyNames", "{\"pattern\": \"^[A-Za-z][A-Za-z0-9_]*$\"}");
    json_open(json, "additionalProperties", '{');
    json_open(json, "anyOf", '[');
    schema_open_mapping(json);
    schema_choices(json, "type", PARAMETER_TYPES, "Its type. A color is a vec4.");
    json_raw(json, "default",
             "{\"description\": \"Its value; for a texture, an image's path.\", \"type\": "
             "[\"number\", \"boolean\", \"string\", \"array\", \"object\"]}");
    schema_sampling(json);
    json_raw(json, "global",
             "{\"description\": \"Set for all materials at once.\", \"type\": \"boolean\"}");
    json_raw(json, "range", SCHEMA_NUMBER_PAIR);
    json_raw(json, "label",
             "{\"description\": \"Shown beside its control.\", \"type\": \"string\"}");
    schema_choices(json, "color_space", COLOR_SPACES, "Whether a texture holds colours or data.");
    json_raw(json, "fallback",
             "{\"description\": \"The colour of a texture that has no image.\", \"type\": "
             "[\"number\", \"string\", \"array\"]}");
    schema_close_mapping(json);
    json_raw(json, NULL, "{\"type\": [\"number\", \"boolean\", \"string\", \"array\"]}");
    json_close(json, ']');
    json_close(json, '}');
    json_close(json, '}');
}

const KeyForm PARAMETERS_FORM = {gather_all, .describe = describe};

// The keys at the top of a host file.
#include "material/keys.h"
#include "base/limits.h"
#include "base/path.h"
#include "document/schema.h"
#include "host/words.h"

#define FIELD(field) offsetof(Host, field)
#define OF_CONVENTIONS(field) offsetof(Host, conventions.field)

enum {
    FITTING_TARGETS = STAGE_TARGETS | 1 << TARGET_HEADER,
    ALL_FEATURES = (1 << (FEATURE_SRGB + 1)) - 1,
    MOST_SET = 31
};

// clang-format off
static const Key KEYS[] = {
    {"format", KEY_INTEGER, FIELD(format), .initial = HOST_FORMAT, .least = 1, .most = 1000,
     .help = "The version of the file format."},
    {"targets", KEY_CHOICES, FIELD(targets), .least = 1, .choices = TARGET_NAMES,
     .help = "What is built when there is no `-t`."},
    {"features", KEY_CHOICES, FIELD(features), .choices = FEATURE_NAMES,
     .help = "Features that every material gets."},
    {"passes", KEY_CHOICES, FIELD(passes), .choices = "base add forward",
     .help = "The lit passes that the engine draws, in place of each material's."},

    {"uniforms", KEY_CHOICE, FIELD(uniforms), .choices = "blocks loose",
     .help = "Whether GLSL 330, 410 and ES have uniform blocks."},
    {"version", KEY_BOOL, FIELD(writes_version), .initial = 1,
     .help = "Whether GLSL starts with a `#version` line."},
    {"names", KEY_OTHER, FIELD(names), .form = &NAMES_FORM,
     .help = "The engine's name for each texture or loose uniform of ours that it sets."},
    {"provides", KEY_OTHER, FIELD(provides), .form = &PROVIDES_FORM,
     .help = "The type of each further uniform that the engine sets, for `values` to use."},
    {"values", KEY_OTHER, FIELD(values), .form = &VALUES_FORM,
     .help = "A GLSL expression to stand for a loose uniform of ours."},

    {"inputs", KEY_OTHER, FIELD(conventions), .form = &INPUTS_FORM,
     .help = "For a vertex input of ours, its `name`, `location` and `semantic`, or just its name."},
    {"locations", KEY_CHOICE, OF_CONVENTIONS(locations), .choices = "fixed packed",
     .help = "`packed` numbers each program's inputs from 0, with no gaps."},
    {"semantics", KEY_CHOICE, OF_CONVENTIONS(semantics), .initial = SEMANTICS_MESH, .choices = "numbered mesh",
     .help = "`numbered` makes the input at location n `TEXCOORDn`."},

    {"numbering", KEY_CHOICE, OF_CONVENTIONS(numbering), .choices = "material stage",
     .help = "`stage` numbers each stage's resources from 0, with no gaps."},
    {"sets", KEY_SECTION, .help = "Descriptor sets."},
    {"sets.vertex", KEY_SECTION, .help = "Those of the vertex stage."},
    {"sets.vertex.blocks", KEY_INTEGER, OF_CONVENTIONS(vertex.blocks), .most = MOST_SET, .help = "The set for uniform blocks."},
    {"sets.vertex.textures", KEY_INTEGER, OF_CONVENTIONS(vertex.textures), .most = MOST_SET, .help = "The set for textures, and storage that is only read."},
    {"sets.vertex.written", KEY_INTEGER, OF_CONVENTIONS(vertex.written), .most = MOST_SET, .help = "The set for storage that is written; without it, that is an error."},
    {"sets.fragment", KEY_SECTION, .help = "Those of the fragment stage."},
    {"sets.fragment.blocks", KEY_INTEGER, OF_CONVENTIONS(fragment.blocks), .most = MOST_SET, .help = "As for the vertex stage."},
    {"sets.fragment.textures", KEY_INTEGER, OF_CONVENTIONS(fragment.textures), .most = MOST_SET, .help = "As for the vertex stage."},
    {"sets.fragment.written", KEY_INTEGER, OF_CONVENTIONS(fragment.written), .most = MOST_SET, .help = "As for the vertex stage."},
    {"sets.compute", KEY_SECTION, .help = "Those of a compute shader."},
    {"sets.compute.blocks", KEY_INTEGER, OF_CONVENTIONS(compute.blocks), .most = MOST_SET, .help = "As for the vertex stage."},
    {"sets.compute.textures", KEY_INTEGER, OF_CONVENTIONS(compute.textures), .most = MOST_SET, .help = "As for the vertex stage."},
    {"sets.compute.written", KEY_INTEGER, OF_CONVENTIONS(compute.written), .most = MOST_SET, .help = "As for the vertex stage."},
    {"spaces", KEY_BOOL, OF_CONVENTIONS(has_spaces),
     .help = "HLSL is shader model 5.1, and each set is a register space."},
    {"first_metal_storage", KEY_INTEGER, OF_CONVENTIONS(first_metal_storage), .most = 30,
     .help = "Under `numbering: stage`, Metal's first storage buffer. Unset, they follow the uniform blocks."},
    {"slots", KEY_OTHER, FIELD(conventions), .form = &SLOTS_FORM,
     .help = "For a block or a texture by name, its `set`, `binding`, `hlsl` and `metal` numbers."},

    {"limits", KEY_SECTION, .help = "What the engine cannot go past."},
    {"limits.targets", KEY_CHOICES, FIELD(limits.targets), .initial = FITTING_TARGETS, .least = 1, .choices = TARGET_NAMES,
     .help = "The targets that it can load, which `-t all` then means."},
    {"limits.features", KEY_CHOICES, FIELD(limits.features), .initial = ALL_FEATURES, .choices = FEATURE_NAMES,
     .help = "The features that it can feed."},
    {"limits.block_size", KEY_INTEGER, FIELD(limits.block_size), .most = 1 << 24, .help = "The bytes of a uniform block."},
    {"limits.members", KEY_INTEGER, FIELD(limits.members), .most = 1 << 24, .help = "The loose uniforms that a block becomes."},
    {"limits.blocks", KEY_INTEGER, FIELD(limits.blocks), .most = 1 << 24, .help = "The uniform blocks of a stage."},
    {"limits.textures", KEY_INTEGER, FIELD(limits.textures), .most = 1 << 24, .help = "The textures of a stage."},
    {"limits.joints", KEY_INTEGER, FIELD(limits.joints), .most = LIMIT_JOINTS, .help = "`max_joints`, whose default it lowers."},
};
// clang-format on

static const KeyTable TABLE = {"a host file", KEYS, COUNT_OF(KEYS)};

static void check_within(Task *task, const Place *places, const char *key, uint32_t wanted,
                         uint32_t allowed, const char *complaint) {
    if (wanted & ~allowed)
        report(task, DIAG_CONFLICT, places[key_at(&TABLE, key) - KEYS], "%s", complaint);
}

static void check_keys(Task *task, const Host *host, const Place *places) {
    const Conventions *conventions = &host->conventions;
    if (host->format > HOST_FORMAT)
        report(task, DIAG_NEWER_FORMAT, places[0],
               "this is format %u; this release of shadegen reads format %d", host->format,
               HOST_FORMAT);
    check_within(task, places, "limits.targets", host->limits.targets, FITTING_TARGETS,
                 "Unity has conventions of its own, so its targets take no host");
    check_within(task, places, "targets", host->targets, host->limits.targets,
                 "one of these is Unity's, or is not under limits.targets");
    check_within(task, places, "features", host->features, host->limits.features,
                 "one of these is not under limits.features");
    EACH(const InputRule, rule, conventions->inputs)
        if (conventions->locations == LOCATIONS_PACKED && rule->location != NOT_SAID)
            report(task, DIAG_CONFLICT, rule->place,
                   "under 'locations: packed' no input has a location of its own");
    if (conventions->numbering == NUMBERING_STAGE && conventions->slots.count)
        report(task, DIAG_CONFLICT, conventions->slots.items[0].place,
               "under 'numbering: stage' nothing has a slot of its own");
}

const Host *host_parse(Task *task, const Source *source) {
    static const StageSets no_sets = {NOT_SAID, NOT_SAID, NOT_SAID};
    size_t errors = task->error_count;
    const Node *root = node_parse(task, source);
    if (!root)
        return NULL;
    Host *host = NEW(&task->arena, Host);
    Conventions *conventions = &host->conventions;
    Place places[COUNT_OF(KEYS)] = {0};
    keys_set_defaults(&TABLE, host);
    host->name = path_without_extension(&task->arena, path_file_name(source->path));
    conventions->identity = hash_text(source->text);
    conventions->vertex = conventions->fragment = conventions->compute = no_sets;
    conventions->first_metal_storage = NOT_SAID;
    keys_read(task, &TABLE, root, host, places);
    if (task->error_count == errors)
        check_keys(task, host, places);
    if (task->error_count == errors)
        words_check(task, host);
    TargetSet usual = host->limits.targets & DEFAULT_TARGETS;
    host->targets = host->targets ? host->targets : usual ? usual : host->limits.targets;
    return task->error_count == errors ? host : NULL;
}

Text host_schema(Arena *arena) {
    return schema_of(arena, &TABLE, "shadegen host", "An engine's conventions, for --host.");
}

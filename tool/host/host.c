#include "host/host.h"

#include "base/file.h"
#include "base/path.h"
#include "base/spelling.h"
#include "material/keys.h"

static const Source *find_built_in(const char *name) {
    for (const Source *file = HOST_FILES; file < HOST_FILES + HOST_FILE_COUNT; file++)
        if (text_is((Text){file->path, strcspn(file->path, ".")}, name))
            return file;
    return NULL;
}

bool host_is_built_in(const char *which) {
    return find_built_in(which) != NULL;
}

const Host *host_load(Task *task, const char *which) {
    const Source *source = find_built_in(which);
    if (!source && !file_exists(which)) {
        StringList names = {0};
        for (size_t i = 0; i < HOST_FILE_COUNT; i++)
            PUSH(&task->arena, names, path_without_extension(&task->arena, HOST_FILES[i].path));
        task_depend_on(task, which);
        report(task, DIAG_NO_SUCH_PATH, (Place){0}, "the host '%s' is not a file, nor one of %s",
               which, spelling_choices(&task->arena, &names));
        return NULL;
    }
    source = source ? source : task_read_source(task, which, (Place){0});
    return source ? host_parse(task, source) : NULL;
}

const char *host_word(const HostWords *words, const char *key) {
    EACH(const HostWord, word, *words)
        if (string_is(word->key, key))
            return word->text;
    return NULL;
}

// Reports the first of `wanted` that is not `allowed`.
static bool check_bits(Task *task, const Host *host, Place place, const char *noun,
                       const char *choices, uint32_t wanted, uint32_t allowed) {
    StringList others = {0};
    const char *lacking = NULL;
    for (uint32_t i = 0; (wanted | allowed) >> i; i++) {
        if (allowed >> i & 1U)
            PUSH(&task->arena, others, choices_at(&task->arena, choices, i));
        else if (wanted >> i & 1U && !lacking)
            lacking = choices_at(&task->arena, choices, i);
    }
    return !lacking ||
           report(task, place.source ? DIAG_HOST_LACKS : DIAG_USAGE, place,
                  "the host %s cannot feed the %s '%s'; it takes %s", host->name, noun, lacking,
                  others.count ? spelling_choices(&task->arena, &others) : "none");
}

TargetSet host_targets(Task *task, const Host *host, TargetSet wanted) {
    wanted = wanted == ALL_TARGETS ? host->limits.targets : wanted ? wanted : host->targets;
    check_bits(task, host, (Place){0}, "target", TARGET_NAMES, wanted, host->limits.targets);
    return wanted;
}

bool host_check_features(Task *task, const Host *host, uint32_t features, Place place) {
    return check_bits(task, host, place, "feature", FEATURE_NAMES, features, host->limits.features);
}

const Material *host_fit_material(Task *task, const Host *host, const Material *material) {
    if (!host_check_features(task, host, material->features,
                             material_place_or_start(material, "features")))
        return NULL;
    material = material_with_features(task, material, host->features);
    if (!material)
        return NULL;
    Material *fitted = arena_copy(&task->arena, material, sizeof *material);
    bool adds_light =
        passes_can_add_light(material) && !material_has_feature(material, FEATURE_SRGB);
    uint32_t passes = adds_light ? host->passes : host->passes & 1U << PASS_FORWARD;
    fitted->passes = passes ? passes : material->passes;
    fitted->has_host = true;
    // A host's own srgb feature makes forward stand in.
    if (host->passes && !passes && material_has_pass(material, PASS_FORWARD) &&
        !(host->features >> FEATURE_SRGB & 1U)) {
        report(task, DIAG_HOST_LACKS,
               material_place_or_start(material,
                                       material->blend == BLEND_MULTIPLY ? "blend" : "passes"),
               "light cannot be added to this material pass by pass, and the host %s draws no "
               "forward pass",
               host->name);
        return NULL;
    }
    uint32_t joints = host->limits.joints;
    Place said = material_place(material, "max_joints");
    if (!joints || material->max_joints <= joints)
        return fitted;
    if (said.source && material_has_feature(material, FEATURE_SKINNING))
        report(task, DIAG_HOST_LACKS, said, "the host %s has room for %u joints", host->name,
               joints);
    fitted->max_joints = joints;
    return task_failed(task) ? NULL : fitted;
}

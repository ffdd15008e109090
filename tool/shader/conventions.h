// Where an engine wants a stage's resources and inputs. A host file sets these.
#ifndef SHADEGEN_SHADER_CONVENTIONS_H
#define SHADEGEN_SHADER_CONVENTIONS_H

#include "base/source.h"
#include "shader/cross.h"

// Stands for a number that the host leaves to us.
#define NOT_SAID UINT32_MAX

typedef enum Numbering { NUMBERING_MATERIAL, NUMBERING_STAGE } Numbering;
typedef enum Locations { LOCATIONS_FIXED, LOCATIONS_PACKED } Locations;

typedef struct StageSets {
    uint32_t blocks, textures, written;
} StageSets;

typedef struct SlotRule {
    const char *name;
    Place place;
    uint32_t set, binding, hlsl, metal;
} SlotRule;

typedef struct InputRule {
    const char *ours;
    Place place;
    const char *name, *semantic; // null where ours stay
    uint32_t location;
} InputRule;

typedef struct Conventions {
    Hash identity;
    uint32_t numbering, locations;
    uint32_t semantics; // SEMANTICS_NUMBERED, or a mesh's
    bool has_spaces;
    StageSets vertex, fragment, compute;
    uint32_t first_metal_storage;
    LIST(SlotRule) slots;
    LIST(InputRule) inputs;
} Conventions;

// Whether anything is outside set 0, which only Vulkan's GLSL can say.
bool conventions_have_sets(const Conventions *conventions);
// Whether one resource may have other numbers in another stage or program.
bool conventions_vary(const Conventions *conventions);
// NOT_SAID where the host has sets for this stage, and none for such a resource.
uint32_t conventions_set(const Conventions *conventions, const Resource *resource, Stage stage);
const SlotRule *conventions_slot_rule(const Conventions *conventions, const char *name);
// By our name for the input or the host's.
const InputRule *conventions_input_rule(const Conventions *conventions, const char *name);

// The reflection as the host wants it, with its lists in the same order. Its resources must have
// their slots, and `semantics` are those that its inputs would have had.
Reflection conventions_fit(Arena *arena, const Conventions *conventions, const Reflection *ours,
                           Stage stage, SemanticStyle semantics);
// Gives the module that `ours` describes the sets, bindings and locations of `fitted`.
void conventions_apply(Spirv *spirv, const Reflection *ours, const Reflection *fitted);

#endif

#include "generate/interpolators.h"

#include "base/spelling.h"
#include "generate/options.h"

uint32_t attribute_width(uint32_t attribute) {
    static const uint32_t widths[ATTRIBUTE_COUNT] = {3, 3, 2, 4, 4, 2, 4, 4, 16};
    return widths[attribute];
}

Interpolators interpolators_of_surface(Arena *arena, const Recipe *recipe,
                                       const Features *features) {
    Interpolators found = {0};
    for (uint32_t i = 0; features->interpolated >> i; i++)
        if (features->interpolated >> i & 1U)
            PUSH(arena, found,
                 (Interpolator){choices_at(arena, ATTRIBUTES, i), attribute_width(i),
                                1U << i == ATTRIBUTE_COLOR, i});
    if (features->pixel_surface & SURFACE_OBJECT_POSITION)
        PUSH(arena, found, (Interpolator){"object_position", 3, false, ATTRIBUTE_COUNT});
    EACH(const UserVarying, varying, recipe->material->varyings)
        if (features_reads_varying(features, varying))
            PUSH(arena, found,
                 (Interpolator){string_format(arena, "own_%s", varying->name), varying->width,
                                false, ATTRIBUTE_COUNT, varying->name});
    return found;
}

Interpolators interpolators_all(Arena *arena, const Recipe *recipe, const Features *features,
                                bool is_instanced) {
    Interpolators found = interpolators_of_surface(arena, recipe, features);
    uint32_t lit = features->sums << 1 | features->ambient_at_vertices;
    for (uint32_t side = 0; side < (recipe->material->cull == CULL_NONE ? 2U : 1U); side++)
        for (uint32_t i = 0; lit >> i; i++)
            if (lit >> i & 1U)
                PUSH(arena, found,
                     (Interpolator){string_format(arena, "%s%s",
                                                  choices_at(arena, "ambient " SUMS, i),
                                                  side ? "_back" : ""),
                                    3, true, ATTRIBUTE_COUNT});
    bool hands_matrix = is_instanced && recipe_is_with(recipe, WITH_MODEL_MATRIX) &&
                        hooks_mention(&features->hooks->fragment, "model_matrix");
    for (uint32_t column = 0; hands_matrix && column < 4; column++)
        PUSH(arena, found,
             (Interpolator){string_format(arena, "model_%u", column), 4, false, ATTRIBUTE_COUNT});
    return found;
}

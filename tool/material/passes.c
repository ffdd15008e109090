#include "material/passes.h"

#include "material/keys.h"

const char *pass_name(Pass pass) {
    static const char *const names[] = {"base", "add", "forward", "outline", "depth"};
    return names[pass];
}

const char *stencil_step_name(Arena *arena, StencilStep step) {
    return string_replace(arena, text_of(choices_at(arena, STENCIL_STEPS, step)), "-", "_");
}

static RenderState blending(Blend blend, Pass pass) {
    const char *source = blend == BLEND_ALPHA || blend == BLEND_ADDITIVE ? "src_alpha" : "one";
    if (pass >= PASS_OUTLINE)
        return (RenderState){0};
    if (pass == PASS_ADD || blend == BLEND_ADDITIVE)
        return (RenderState){{source, "one"}, {"zero", "one"}};
    if (blend == BLEND_MULTIPLY)
        return (RenderState){{"dst_color", "zero"}, {"zero", "one"}};
    if (blend == BLEND_ALPHA || blend == BLEND_PREMULTIPLIED)
        return (RenderState){{source, "one_minus_src_alpha"}, {"one", "one_minus_src_alpha"}};
    return (RenderState){0};
}

static const Stencil *stencil_of(Arena *arena, const Material *material, bool writes) {
    Stencil stencil = material->stencil;
    if (!writes)
        stencil.pass = stencil.fail = stencil.depth_fail = STENCIL_KEEP;
    bool is_idle = stencil.test == COMPARE_ALWAYS && stencil.pass == STENCIL_KEEP &&
                   stencil.depth_fail == STENCIL_KEEP;
    return is_idle ? NULL : arena_copy(arena, &stencil, sizeof stencil);
}

RenderState render_state(Arena *arena, const Material *material, Pass pass) {
    static const char *const culls[] = {"back", "front", "none"};
    if (pass == PASS_DEPTH)
        return (RenderState){
            .depth_write = true, .cull = culls[material->cull], .depth_test = COMPARE_LEQUAL};
    RenderState state = blending(material->blend, pass);
    Compare test = material->depth.test;
    bool meets_base = pass == PASS_ADD && (test == COMPARE_LESS || test == COMPARE_GREATER);
    state.cull = culls[pass == PASS_OUTLINE ? CULL_FRONT : material->cull];
    state.depth_write = material->depth.write && pass != PASS_ADD;
    state.depth_test = meets_base ? (Compare)(test | COMPARE_EQUAL) : test;
    // Only the layer that was drawn last shows, and it left its depth.
    if (pass == PASS_ADD && test == COMPARE_ALWAYS && material->depth.write)
        state.depth_test = COMPARE_EQUAL;
    memcpy(state.depth_offset, material->depth.offset, sizeof state.depth_offset);
    state.stencil = stencil_of(arena, material, pass != PASS_ADD && pass != PASS_OUTLINE);
    state.alpha_to_coverage = material->alpha_to_coverage && pass != PASS_OUTLINE;
    return state;
}

static bool stencil_passes(const Stencil *stencil, uint32_t value) {
    uint32_t ref = stencil->ref & stencil->read_mask;
    value &= stencil->read_mask;
    return stencil->test & (ref < value    ? COMPARE_LESS
                            : ref == value ? COMPARE_EQUAL
                                           : COMPARE_GREATER);
}

static uint32_t stencil_after(const Stencil *stencil, StencilStep step, uint32_t value) {
    const uint32_t results[] = {
        value,  0,         stencil->ref, value + (value < UINT8_MAX), value - (value > 0),
        ~value, value + 1, value - 1};
    return (results[step] & stencil->write_mask) | (value & ~stencil->write_mask);
}

static bool stencil_defeats_add(const Stencil *stencil) {
    for (uint32_t value = 0; value <= UINT8_MAX && (stencil->pass || stencil->fail); value++) {
        bool passes = stencil_passes(stencil, value);
        if (passes !=
            stencil_passes(stencil,
                           stencil_after(stencil, passes ? stencil->pass : stencil->fail, value)))
            return true;
    }
    return false;
}

static bool depth_defeats_add(const Material *material) {
    return material->depth.write && material->depth.test == COMPARE_NOTEQUAL;
}

bool passes_can_add_light(const Material *material) {
    return material->blend != BLEND_MULTIPLY && !stencil_defeats_add(&material->stencil) &&
           !depth_defeats_add(material);
}

static void check_add_pass(Task *task, const Material *material, bool must_be_last) {
    if (!material_has_pass(material, PASS_ADD))
        return;
    if (must_be_last)
        report(task, DIAG_CONFLICT, material_place(material, "passes"),
               "light cannot be added after %s; write 'passes: [forward]'",
               material->blend == BLEND_MULTIPLY ? "'blend: multiply'"
                                                 : "the srgb feature has encoded it");
    else if (!passes_can_add_light(material))
        report(
            task, DIAG_CONFLICT,
            material_place(material, depth_defeats_add(material) ? "depth.test" : "stencil.test"),
            "what the base pass writes would make the add passes fail this test; write 'passes: "
            "[forward]'");
}

void passes_settle(Task *task, Material *material) {
    bool must_be_last =
        material->blend == BLEND_MULTIPLY || material_has_feature(material, FEATURE_SRGB);
    if (must_be_last && !material_place(material, "passes").source)
        material->passes = 1U << PASS_FORWARD;
    if (!material_place(material, "depth.write").source)
        material->depth.write = !material_is_blended(material);
    check_add_pass(task, material, must_be_last);
    if (material->alpha_to_coverage && material->blend != BLEND_CUTOUT)
        report(task, DIAG_CONFLICT, material_place(material, "alpha_to_coverage"),
               "alpha_to_coverage needs 'blend: cutout'");
    bool hides_its_back = material->depth.write && material->cull != CULL_FRONT &&
                          !(material->depth.test & COMPARE_GREATER);
    if (material->outline.is_on && !hides_its_back)
        report(task, DIAG_APPROXIMATED, material_place(material, "outline"),
               "an outline is the object's back faces, so it fills the whole shape unless the "
               "front faces hide them by depth");
}

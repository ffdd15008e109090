// Gives every input and output a location, so that each stage reads where the one before writes.
#include "cross/lift.h"

static bool overlaps(const Ports *ports, int32_t location, uint32_t slots) {
    EACH(const Port, port, *ports)
        if (port->location >= 0 && port->location < location + (int32_t)slots &&
            location < port->location + (int32_t)port->slots)
            return true;
    return false;
}

// A block's ports stand together, and take their locations together.
static Port *group_end(const Ports *ports, Port *first) {
    Port *end = first + 1;
    while (first->declaration->is_block && end < ports->items + ports->count &&
           end->declaration == first->declaration)
        end++;
    return end;
}

// `others` are the ports of the stage on the other side, some of which have locations already.
static void place_ports(LiftedStage *stage, Ports *ports, const Ports *others) {
    for (size_t i = 0; i < ports->count;) {
        Port *first = &ports->items[i];
        Port *end = group_end(ports, first);
        i += (size_t)(end - first);
        if (first->location >= 0)
            continue;
        uint32_t slots = 0;
        for (const Port *port = first; port < end; port++)
            slots += port->slots;
        const Port *twin = port_source(others, first);
        int32_t location = twin ? twin->location : -1;
        for (int32_t free = 0; location < 0; free++)
            location = overlaps(ports, free, slots) || overlaps(others, free, slots) ? -1 : free;
        lift_add_layout(stage, first->declaration,
                        first->declaration->is_block ? NULL : first->variable, "location",
                        (uint32_t)location);
        for (Port *port = first; port < end; location += (int32_t)port++->slots)
            port->location = location;
    }
}

static Ports stage_ports(const LiftedStage *stage, bool inputs) {
    return ports_of(stage->rewrite.arena, &stage->shader, stage->verdict->unit->stage, inputs);
}

void lift_locations(Lifter *lifter) {
    for (size_t i = 0; i <= lifter->stages.count; i++) {
        LiftedStage *writer = i > 0 ? &lifter->stages.items[i - 1] : NULL;
        LiftedStage *reader = i < lifter->stages.count ? &lifter->stages.items[i] : NULL;
        Ports outputs = writer ? stage_ports(writer, false) : (Ports){0};
        Ports inputs = reader ? stage_ports(reader, true) : (Ports){0};
        place_ports(writer, &outputs, &inputs);
        place_ports(reader, &inputs, &outputs);
    }
}

// Left in, an input that nothing feeds would be refused by Vulkan and Direct3D, read or not.
static void drop_unfed(LiftedStage *stage, const Ports *inputs, const Ports *outputs, Ports *kept) {
    EACH(const Port, input, *inputs) {
        const Declaration *declaration = input->declaration;
        const Port *output = port_source(outputs, input);
        bool is_fed = output && string_is(output->type, input->type);
        if (is_fed || input->is_read || declaration->is_block || declaration->variables.count > 1)
            PUSH(stage->rewrite.arena, *kept, *input);
        else // it becomes a plain variable, since code that never runs may still name it
            rewrite_remove(&stage->rewrite, declaration->first, declaration->type);
    }
}

// Direct3D matches the two stages' varyings by position, so the fragment stage must list them all.
void lift_unused_inputs(Lifter *lifter) {
    for (size_t i = 1; i < lifter->stages.count; i++) {
        LiftedStage *stage = &lifter->stages.items[i];
        if (stage->verdict->unit->stage != STAGE_FRAGMENT ||
            stage[-1].verdict->unit->stage != STAGE_VERTEX)
            continue;
        Ports outputs = stage_ports(stage - 1, false);
        Ports inputs = stage_ports(stage, true);
        Ports kept = {0};
        drop_unfed(stage, &inputs, &outputs, &kept);
        EACH(const Port, output, outputs) {
            if (overlaps(&kept, output->location, output->slots) || strchr(output->type, '{'))
                continue;
            bool is_flat = declaration_has(output->typed, "flat") ||
                           !token_in(output->typed->type, "float vec* mat*");
            const char *text = string_format(
                lifter->arena, " layout(location = %d) %sin %.*s unused_%d%s;", output->location,
                is_flat ? "flat " : "", TEXT_ARGS(output->typed->type->text), output->location,
                dimensions_text(lifter->arena, output->dimensions));
            lift_prepend(stage, text);
            PUSH(lifter->arena, kept, *output);
        }
    }
}

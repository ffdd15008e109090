// Two resources with one binding.
#include "check/driver.h"
#include "check/ports.h"

typedef struct Binding {
    const Token *name, *type;
    const char *kind;
    int32_t set, number;
    bool is_array;
} Binding;

typedef LIST(Binding) Bindings;

// A texture and a sampler may share a binding: the descriptor then holds both.
static const char *kind_of(const Declaration *declaration) {
    if (declaration->is_block)
        return declaration_has(declaration, "buffer") ? "a storage block" : "a uniform block";
    if (token_in(declaration->type, "image* iimage* uimage*"))
        return "an image";
    return token_in(declaration->type, "sampler* isampler* usampler* texture* itexture* utexture*")
               ? "a texture"
               : NULL;
}

static bool is_read(const Map *reads, const Declaration *declaration) {
    EACH(const Variable, variable, declaration->variables)
        if (set_has(reads, variable->name->text))
            return true;
    EACH(const Declaration, member, declaration->members)
        if (!declaration->variables.count && is_read(reads, member))
            return true;
    return false;
}

// Only what a stage uses needs a descriptor.
static Bindings bindings_of(Arena *arena, const Shader *shader) {
    Bindings bindings = {0};
    Map reads = {0};
    EACH(const Declaration, declaration, shader->declarations) {
        int32_t number = declaration_layout(shader, declaration, "binding");
        if (number < 0 || !kind_of(declaration))
            continue;
        reads = reads.count ? reads : shader_reads(arena, shader);
        int32_t set = declaration_layout(shader, declaration, "set");
        const Variable *first = declaration->variables.items;
        if (is_read(&reads, declaration))
            PUSH(arena, bindings,
                 (Binding){declaration->is_block || !first ? declaration->type : first->name,
                           declaration->type, kind_of(declaration), set < 0 ? 0 : set, number,
                           first && first->dimensions_end > first->name + 1});
    }
    return bindings;
}

static void compare(const DriverCheck *check, const Verdict *earlier, const Verdict *later,
                    const Binding *first, const Binding *second) {
    // OpenGL numbers each kind by itself. Arrays and storage are aliased on purpose.
    bool is_vulkan = earlier->compilation.dialect == DIALECT_VULKAN ||
                     later->compilation.dialect == DIALECT_VULKAN;
    bool is_same_kind = string_is(first->kind, second->kind);
    bool is_half = !token_in(first->type, "sampler1* sampler2* sampler3* samplerCube*") &&
                   string_is(first->kind, "a texture");
    bool may_be_meant = earlier != later || first->is_array || second->is_array || is_half ||
                        strstr(first->kind, "image") || strstr(first->kind, "storage");
    if (is_same_kind ? may_be_meant : !is_vulkan)
        return;
    bool is_sure = is_same_kind ? !is_vulkan && string_is(first->kind, "a texture") &&
                                      !text_equal(first->type->text, second->type->text)
                                : earlier == later;
    report(check->task, driver_kind(check, DIAG_BINDING_CLASH, is_sure),
           verdict_place(later, second->name),
           "'%.*s' is %s with binding %d, which '%.*s', %s, has too", TEXT_ARGS(second->name->text),
           second->kind, second->number, TEXT_ARGS(first->name->text), first->kind);
    report_note(check->task, verdict_place(earlier, first->name), "it is declared here");
}

void bindings_check(const DriverCheck *check, const Verdict *earlier, const Verdict *later) {
    Bindings firsts = bindings_of(&check->task->arena, &earlier->shader);
    Bindings seconds = earlier == later ? firsts : bindings_of(&check->task->arena, &later->shader);
    EACH(const Binding, second, seconds)
        EACH(const Binding, first, firsts)
            if ((earlier != later || first < second) && first->set == second->set &&
                first->number == second->number)
                compare(check, earlier, later, first, second);
}

#include "material/validate.h"

#include "base/file.h"
#include "base/limits.h"
#include "base/number.h"
#include "base/path.h"
#include "material/keys.h"
#include "material/keywords.h"
#include "material/passes.h"
#include "syntax/guard.h"
#include "syntax/include.h"
#include "syntax/outline.h"

static void check_image(Task *task, const Material *material, Image *image) {
    Arena *arena = &task->arena;
    if (!image->path)
        return;
    const char *folder = path_folder(arena, material->source->path);
    bool leaves_folder =
        path_is_absolute(image->path) || path_is_absolute(folder) || strstr(folder, "..");
    const char *path = image->path;
    if (leaves_folder) {
        folder = path_absolute(arena, folder);
        path =
            path_join(arena, path_absolute(arena, path_folder(arena, path)), path_file_name(path));
    }
    image->file = path_between(arena, folder, path);
    task_depend_on(task, image->path);
    if (!file_exists(image->path))
        report(task, DIAG_MISSING_TEXTURE, image->place, "the image '%s' does not exist",
               image->path);
}

static void check_images(Task *task, Material *material) {
    EACH_KEY(key, &MATERIAL_KEYS)
        if (key->type == KEY_IMAGE)
            check_image(task, material, (void *)((char *)material + key->offset));
    EACH(Parameter, parameter, material->parameters)
        check_image(task, material, &parameter->image);
    if (material->emission.texture.has_slot && !material_place(material, "emission.color").source)
        report(task, DIAG_NO_EFFECT, material->emission.texture.place,
               "this texture is multiplied by emission.color, which is black by default; add "
               "'color: 1'");
}

static void check_settings(Task *task, const Material *material) {
    const Image *normal_map = &material->normal.texture;
    if (normal_map->has_slot && material->shading == SHADING_VERTEX) {
        report(task, DIAG_CONFLICT, normal_map->place,
               "a normal map needs lighting at each pixel, but shading is 'vertex'");
        report_note(task, material_place(material, "shading"), "shading is set here");
    }
    if (material->varyings.count && !material_has_hook(material, HOOK_VERTEX))
        report(task, DIAG_NO_EFFECT, material_place(material, "varyings"),
               "no vertex hook writes these, so they are zero");
    const RangedNumber *shininess = &material->specular.shininess;
    if (shininess->range.given &&
        (shininess->value < shininess->range.least || shininess->value > shininess->range.most))
        report(task, DIAG_OUT_OF_RANGE, material_place(material, "specular.shininess"),
               "the shininess, %s, is outside its own range",
               number_format(&task->arena, shininess->value));
}

// Features count toward these, so a run's features have them checked again.
static void check_limits(Task *task, const Material *material) {
    size_t passes = 0;
    for (Pass pass = 0; pass < PASS_COUNT; pass++)
        passes += material_has_pass(material, pass);
    KeywordGroups keywords = keywords_with_features(&task->arena, material);
    if (passes * keywords_set_count(&keywords) > LIMIT_PROGRAMS)
        report(task, DIAG_LIMIT, material_place_or_start(material, "keywords"),
               "these keywords and passes make more than the limit of 4,096 programs");
    size_t textures = (size_t)material_has_feature(material, FEATURE_SHADOWS) +
                      (material->reflection.is_on && !material->reflection.texture.has_slot);
    EACH_KEY(key, &MATERIAL_KEYS)
        textures += key->type == KEY_IMAGE &&
                    ((const Image *)(const void *)((const char *)material + key->offset))->has_slot;
    EACH(const Parameter, parameter, material->parameters)
        if (parameter_is_texture(parameter) && ++textures == LIMIT_TEXTURES + 1)
            report(task, DIAG_LIMIT, parameter->place, "a material has a limit of %d textures%s",
                   LIMIT_TEXTURES,
                   material_has_feature(material, FEATURE_SHADOWS) ? ", the shadow map included"
                                                                   : "");
}

static void check_keywords(Task *task, const Material *material) {
    StringList known = {0};
    EACH(const KeywordGroup, group, material->keywords)
        EACH(const char *, name, group->names)
            PUSH(&task->arena, known, *name);
    EACH(const char *, name, material->unity.scripted_keywords)
        if (!strings_contain(&known, *name))
            report(task, DIAG_UNKNOWN_VALUE, material_place(material, "unity.scripted_keywords"),
                   "'%.60s' is not among the keywords%s", *name,
                   spelling_hint(&task->arena, *name, &known));
    EACH(const Parameter, parameter, material->parameters)
        EACH(const KeywordGroup, group, material->keywords)
            if (strings_contain(&group->names, parameter->name))
                report(task, DIAG_BAD_NAME, parameter->place,
                       "'%s' names both a parameter and a keyword", parameter->name);
}

// A stray bracket would be noticed only in the generated code that follows the hook.
static bool check_brackets(Task *task, const MappedText *hook, const Tokens *tokens) {
    const Token *stray = NULL;
    for (const Token *token = tokens->first; token < tokens->end; token++) {
        size_t at = 1;
        if (token->kind == TOKEN_DIRECTIVE &&
            text_in_words(lex_next(token->text, &at).text, "else elif"))
            return true; // each branch may open the same block
        if (token->kind == TOKEN_SYMBOL && !token->to_partner && strchr("([{", token->text.data[0]))
            stray = token;
        else if (token->kind == TOKEN_SYMBOL && !token->to_partner &&
                 strchr(")]}", token->text.data[0]) && !stray)
            return report(task, DIAG_BAD_HOOK, mapped_place(hook, token->text.data),
                          "this '%c' closes nothing", token->text.data[0]);
    }
    return !stray || report(task, DIAG_BAD_HOOK, mapped_place(hook, stray->text.data),
                            "this '%c' is never closed", stray->text.data[0]);
}

// YAML joins the lines of a folded or plain scalar, so a // comment swallows those after it.
static void check_folding(Task *task, const MappedText *hook, Text comment) {
    Place start = mapped_place(hook, comment.data);
    Place end = mapped_place(hook, comment.data + comment.size - 1);
    if (start.source == end.source && start.offset < end.offset && !text_contains(comment, "\n") &&
        text_contains(text_slice(start.source->text, start.offset, end.offset), "\n"))
        report(task, DIAG_NO_EFFECT, start,
               "YAML joins the next line to this comment; start the hook with |");
}

static bool check_endings(Task *task, const MappedText *hook) {
    Text text = mapped_text(hook);
    LIST(const char *) conditions = {0};
    for (size_t at = 0; at < text.size;) {
        Token token = lex_next(text, &at);
        size_t word_at = 1;
        Text word = token.kind == TOKEN_DIRECTIVE ? lex_next(token.text, &word_at).text : (Text){0};
        if (text_in_words(word, "if ifdef ifndef"))
            PUSH(&task->arena, conditions, token.text.data);
        else if (text_is(word, "endif") && conditions.count)
            conditions.count--;
        else if (token_is_open_comment(&token))
            return report(task, DIAG_BAD_HOOK, mapped_place(hook, token.text.data),
                          "this comment is never closed");
        else if (token.kind == TOKEN_COMMENT && token.text.data[1] == '/')
            check_folding(task, hook, token.text);
    }
    Text trimmed = text_trim(text);
    if (text_ends_with(trimmed, "\\"))
        return report(task, DIAG_BAD_HOOK, mapped_place(hook, trimmed.data + trimmed.size - 1),
                      "a backslash continues the line, so a hook cannot end with one");
    return !conditions.count || report(task, DIAG_BAD_HOOK, mapped_place(hook, LAST(conditions)),
                                       "this #if has no #endif");
}

// A uniform would be missing from the manifest's defaults, and Unity would never initialise a
// variable.
static void check_common(Task *task, const MappedText *hook, const Tokens *tokens) {
    Outline outline = outline_of(&task->arena, tokens);
    EACH(const Item, item, outline) {
        const Token *first = item->first;
        bool is_variable = item->kind == ITEM_DECLARATION && !token_is(first, "precision") &&
                           !tokens_count(first, item->end, text_of("const")) &&
                           (token_is(first, "layout") ||
                            (first[0].kind == TOKEN_WORD && first[1].kind == TOKEN_WORD));
        if (is_variable)
            report(task, DIAG_BAD_HOOK, mapped_place(hook, first->text.data),
                   "common holds functions, structs and constants; make this const, or declare it "
                   "under parameters");
    }
}

static void check_hook(Task *task, MappedText *hook, Hook which,
                       const StringList *include_folders) {
    MappedText written = *hook;
    if (!include_expand(task, &written, &(IncludeRules){*include_folders}, true, hook) ||
        !guard_size(task, hook) || !check_endings(task, hook))
        return;
    Tokens tokens = lex(&task->arena, mapped_text(hook));
    if (!check_brackets(task, hook, &tokens))
        return;
    if (which == HOOK_COMMON)
        check_common(task, hook, &tokens);
    Map words = {0};
    tokens_add_words(&task->arena, &words, tokens.first, tokens.end);
    if (which == HOOK_LIGHT && !set_has(&words, text_of("return")) &&
        !set_has(&words, text_of("error")))
        report(task, DIAG_BAD_HOOK, mapped_place(hook, tokens.end[-1].text.data),
               "a light hook must end by returning a vec3");
}

void material_validate(Task *task, Material *material, const StringList *include_folders) {
    check_images(task, material);
    check_settings(task, material);
    passes_settle(task, material);
    check_limits(task, material);
    if (keywords_set_count(&material->keywords) <= LIMIT_PROGRAMS)
        check_keywords(task, material);
    for (Hook hook = 0; hook < HOOK_COUNT; hook++)
        if (material_has_hook(material, hook))
            check_hook(task, &material->hooks[hook], hook, include_folders);
}

const Material *material_with_features(Task *task, const Material *material, uint32_t features) {
    if (!(features & ~material->features))
        return material;
    Material *copy = arena_copy(&task->arena, material, sizeof *material);
    copy->features |= features;
    // The material's author did not ask for srgb, so what it needs is no error.
    if (features >> FEATURE_SRGB & 1U)
        copy->passes = 1U << PASS_FORWARD;
    check_limits(task, copy);
    return task_failed(task) ? NULL : copy;
}

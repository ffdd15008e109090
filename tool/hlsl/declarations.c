#include "hlsl/checker.h"

#define QUALIFIERS                                                                                 \
    "static const uniform extern shared groupshared volatile precise inline export "               \
    "nointerpolation linear centroid noperspective sample row_major column_major snorm unorm "     \
    "unsigned globallycoherent in out inout point line triangle lineadj triangleadj"

typedef struct Qualifiers {
    bool is_const, is_static, is_uniform, is_in, is_out;
} Qualifiers;

// `sample` and `point` may be names too.
static bool is_qualifier(const Lexeme *at) {
    return at[1].kind == TOKEN_WORD && lexeme_in(at, QUALIFIERS);
}

static Qualifiers read_qualifiers(HlslChecker *checker) {
    Qualifiers said = {0};
    for (const Lexeme *at; is_qualifier(at = checker->at); checker->at++) {
        said.is_const |= lexeme_is(at, "const");
        said.is_static |= lexeme_is(at, "static");
        said.is_uniform |= lexeme_is(at, "uniform");
        said.is_in |= lexeme_in(at, "in inout");
        said.is_out |= lexeme_in(at, "out inout");
    }
    return said;
}

// Null for a word that is no type.
static const HlslType *named_type(HlslChecker *checker, const Lexeme *word) {
    static const HlslType no_type;
    const Symbol *symbol = checker_find(checker, word);
    if (symbol || word->kind != TOKEN_WORD)
        return symbol && symbol->kind == SYMBOL_TYPE ? &symbol->type : NULL;
    const HlslType *known = map_get(&checker->built_in_types, lexeme_hash(word));
    if (!known) {
        HlslType type;
        known = type_called(word->text, &type) ? arena_copy(checker->arena, &type, sizeof type)
                                               : &no_type;
        map_put(checker->arena, &checker->built_in_types, lexeme_hash(word), known);
    }
    return known == &no_type ? NULL : known;
}

bool starts_type(HlslChecker *checker, const Lexeme *at) {
    return named_type(checker, at) || is_qualifier(at);
}

bool starts_declaration(HlslChecker *checker) {
    const Lexeme *at = checker->at;
    if (lexeme_in(at, "struct typedef") || is_qualifier(at))
        return true;
    return named_type(checker, at)
               ? !lexeme_is(at + 1, "(")
               : at->kind == TOKEN_WORD && at[1].kind == TOKEN_WORD && !checker_find(checker, at);
}

HlslType read_dimensions(HlslChecker *checker, HlslType type) {
    if (!checker_take(checker, "["))
        return type;
    Value length = lexeme_is(checker->at, "]") ? (Value){0} : read_expression(checker);
    checker_expect(checker, "]");
    checker_descend(checker);
    HlslType element = read_dimensions(checker, type);
    checker->depth--;
    return (HlslType){KIND_ARRAY, .length = length.is_literal ? (uint32_t)length.integer : 0,
                      .element = arena_copy(checker->arena, &element, sizeof element)};
}

bool read_attributes(HlslChecker *checker) {
    bool has_thread_count = false;
    while (lexeme_is(checker->at, "[")) {
        has_thread_count =
            has_thread_count || text_is_in_any_case(checker->at[1].text, "numthreads");
        checker_skip_group(checker);
    }
    return has_thread_count;
}

static const Lexeme *read_semantic(HlslChecker *checker) {
    const Lexeme *semantic = NULL;
    while (checker_take(checker, ":")) {
        if (lexeme_in(checker->at, "register packoffset") && lexeme_is(++checker->at, "("))
            checker_skip_group(checker);
        else
            semantic = checker_take_name(checker);
    }
    return semantic;
}

static void read_members(HlslChecker *checker, HlslStruct *compound) {
    read_attributes(checker);
    read_qualifiers(checker);
    HlslType type = read_type(checker);
    do {
        HlslField member = {.name = checker_take_name(checker)};
        member.is_method = lexeme_is(checker->at, "(");
        if (member.is_method)
            checker_skip_group(checker);
        member.type = read_dimensions(checker, type);
        member.semantic = read_semantic(checker);
        EACH(const HlslField, other, compound->members)
            if (other->name->key == member.name->key && !member.is_method)
                FAULT(checker, member.name, "the member '%.*s' is declared twice",
                      TEXT_ARGS(member.name->text));
        PUSH(checker->arena, compound->members, member);
        if (member.is_method && lexeme_is(checker->at, "{")) {
            checker_skip_group(checker);
            return;
        }
    } while (checker_take(checker, ","));
    checker_expect(checker, ";");
}

static HlslType read_struct(HlslChecker *checker) {
    const Lexeme *name = checker->at->kind == TOKEN_WORD ? checker->at++ : NULL;
    if (name && named_type(checker, name) && !lexeme_is(checker->at, "{") &&
        !lexeme_is(checker->at, ":"))
        return *named_type(checker, name);
    HlslStruct *compound = NEW(checker->arena, HlslStruct);
    compound->name = name ? name->text : text_of("a struct");
    HlslType parent = checker_take(checker, ":") ? read_type(checker) : (HlslType){0};
    for (size_t i = 0; parent.compound && i < parent.compound->members.count; i++)
        PUSH(checker->arena, compound->members, parent.compound->members.items[i]);
    checker_expect(checker, "{");
    while (!checker_is_done(checker) && !lexeme_is(checker->at, "}"))
        if (!checker_take(checker, ";"))
            read_members(checker, compound);
    checker_expect(checker, "}");
    bool is_known = !parent.kind;
    EACH(const HlslField, member, compound->members) {
        is_known = is_known && !member->is_method && type_size(member->type);
        compound->size = is_known ? compound->size + type_size(member->type) : 0;
    }
    HlslType type = {KIND_STRUCT, .compound = compound};
    if (name)
        checker_declare(checker, (Symbol){SYMBOL_TYPE, name, .type = type});
    // Else the next line's type would be taken for a variable of this one.
    if (starts_type(checker, checker->at) || lexeme_is(checker->at, "struct"))
        checker_expect(checker, ";");
    return type;
}

// vector<float, 3> or Texture2D<float>
static HlslType read_type_arguments(HlslChecker *checker, HlslType type) {
    read_qualifiers(checker);
    HlslType element = read_type(checker);
    while (checker_take(checker, ","))
        while (!checker_is_done(checker) && !lexeme_is(checker->at, ",") &&
               !lexeme_is(checker->at, ">"))
            checker->at++;
    checker_expect(checker, ">");
    type.element = arena_copy(checker->arena, &element, sizeof element);
    return type.kind == KIND_RESOURCE ? type : (HlslType){KIND_UNKNOWN};
}

HlslType read_type(HlslChecker *checker) {
    HlslType type = {KIND_UNKNOWN};
    checker_descend(checker);
    read_qualifiers(checker);
    const Lexeme *word = checker->at;
    if (checker_take(checker, "struct")) {
        type = read_struct(checker);
    } else if (named_type(checker, word)) {
        type = *named_type(checker, checker->at++);
        type = checker_take(checker, "<") ? read_type_arguments(checker, type) : type;
    } else if (word->kind != TOKEN_WORD || word[1].kind != TOKEN_WORD ||
               lexeme_in(word, "template namespace interface class enum using")) {
        checker_stop(checker, "a type");
    } else {
        checker->at++;
        FAULT(checker, word, "there is no type '%.*s'%s", TEXT_ARGS(word->text),
              checker_hint(checker, word->text, SYMBOL_TYPE));
    }
    checker->depth--;
    return type;
}

static HlslFields read_parameters(HlslChecker *checker) {
    HlslFields parameters = {0};
    checker->at += lexeme_is(checker->at, "void") && lexeme_is(checker->at + 1, ")");
    while (!checker_is_done(checker) && !lexeme_is(checker->at, ")")) {
        if (parameters.count && !checker_take(checker, ","))
            break;
        read_attributes(checker);
        Qualifiers said = read_qualifiers(checker);
        HlslType type = read_type(checker);
        HlslField parameter = {.name = checker_take_name(checker),
                               .is_in = said.is_in || !said.is_out,
                               .is_out = said.is_out,
                               .is_uniform = said.is_uniform};
        parameter.type = read_dimensions(checker, type);
        parameter.semantic = read_semantic(checker);
        parameter.has_default = checker_take(checker, "=");
        if (parameter.has_default)
            read_assignment(checker);
        PUSH(checker->arena, parameters, parameter);
    }
    checker_expect(checker, ")");
    return parameters;
}

static bool has_same_parameters(const HlslFunction *a, const HlslFunction *b) {
    bool is_same = a->parameters.count == b->parameters.count;
    for (size_t i = 0; is_same && i < a->parameters.count; i++) {
        HlslType type = a->parameters.items[i].type;
        // Several spellings, such as half and min16float, are one type here and two to FXC.
        is_same = type_is_same(type, b->parameters.items[i].type) &&
                  (type.kind == KIND_NUMBER || type.kind == KIND_STRUCT) &&
                  a->parameters.items[i].name[-1].key == b->parameters.items[i].name[-1].key;
    }
    return is_same;
}

static void read_function(HlslChecker *checker, HlslType type, const Lexeme *name,
                          bool has_thread_count) {
    HlslFunction *function = NEW(checker->arena, HlslFunction);
    *function = (HlslFunction){
        {type, name}, read_parameters(checker), .has_thread_count = has_thread_count};
    function->result.semantic = read_semantic(checker);
    function->has_body = lexeme_is(checker->at, "{");
    Symbol *symbol = checker_find(checker, name);
    if (!symbol || !symbol->function)
        symbol = checker_declare(checker, (Symbol){SYMBOL_FUNCTION, .name = name});
    for (const HlslFunction *other = symbol->function; other; other = other->overload)
        if (other->has_body && function->has_body &&
            !(name->is_foreign && other->result.name->is_foreign) &&
            has_same_parameters(other, function))
            FAULT(checker, name->is_foreign ? other->result.name : name,
                  "the function '%.*s' is defined twice", TEXT_ARGS(name->text));
    function->overload = symbol->function;
    symbol->function = function;
    if (!function->has_body)
        checker_expect(checker, lexeme_is(checker->at, ";") ? ";" : "{");
    else if (checker->at->is_foreign)
        checker_skip_group(checker);
    else
        read_body(checker, function);
}

// Returns how many components it has, or 0 if that is unknown.
static uint32_t read_braces(HlslChecker *checker) {
    uint32_t total = 0;
    bool is_known = true;
    checker_descend(checker);
    do {
        if (lexeme_is(checker->at, "}"))
            break;
        uint32_t size = checker_take(checker, "{") ? read_braces(checker)
                                                   : type_size(read_assignment(checker).type);
        is_known = is_known && size;
        total += size;
    } while (checker_take(checker, ","));
    checker_expect(checker, "}");
    checker->depth--;
    return is_known ? total : 0;
}

static void read_variable(HlslChecker *checker, Qualifiers said, HlslType type,
                          const Lexeme *name) {
    type = read_dimensions(checker, type);
    read_semantic(checker);
    if (type.kind == KIND_VOID)
        FAULT(checker, name, "a variable cannot be void");
    if (!checker->function && lexeme_is(checker->at, "<"))
        checker_skip_group(checker);
    Symbol *symbol =
        checker_declare(checker, (Symbol){SYMBOL_VARIABLE, name, type, .is_const = said.is_const,
                                          .is_counter = checker->is_in_for});
    bool has_value = checker_take(checker, "=");
    symbol->is_unset = !has_value && checker->function && !said.is_static && !checker->is_in_for &&
                       type.kind == KIND_NUMBER;
    if (type.kind == KIND_SAMPLER &&
        (checker_take(checker, "sampler_state") || lexeme_is(checker->at, "{"))) {
        checker_skip_group(checker);
    } else if (has_value && checker_take(checker, "{")) {
        uint32_t size = read_braces(checker);
        if (size && type_size(type) && size != type_size(type))
            FAULT(checker, name, "%s has %u components, but this list has %u",
                  type_name(checker->arena, type), type_size(type), size);
    } else if (has_value) {
        check_conversion(checker, read_assignment(checker), type);
    }
}

static void read_buffer(HlslChecker *checker) {
    checker_take_name(checker);
    read_semantic(checker);
    checker_expect(checker, "{");
    checker_descend(checker);
    while (!checker_is_done(checker) && !lexeme_is(checker->at, "}"))
        read_declaration(checker);
    checker->depth--;
    checker_expect(checker, "}");
}

void read_declaration(HlslChecker *checker) {
    if (checker_take(checker, ";"))
        return;
    bool has_thread_count = read_attributes(checker);
    if (!checker->function &&
        (checker_take(checker, "cbuffer") || checker_take(checker, "tbuffer"))) {
        read_buffer(checker);
        return;
    }
    bool is_typedef = checker_take(checker, "typedef");
    Qualifiers said = read_qualifiers(checker);
    HlslType type = read_type(checker);
    if (type.kind == KIND_STRUCT && checker_take(checker, ";"))
        return;
    do {
        const Lexeme *name = checker_take_name(checker);
        if (!checker->function && checker_take(checker, "(")) {
            read_function(checker, type, name, has_thread_count);
            return;
        }
        if (is_typedef)
            checker_declare(checker,
                            (Symbol){SYMBOL_TYPE, name, .type = read_dimensions(checker, type)});
        else
            read_variable(checker, said, type, name);
    } while (checker_take(checker, ","));
    checker_expect(checker, ";");
}

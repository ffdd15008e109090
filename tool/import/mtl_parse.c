#include "base/number.h"
#include "base/spelling.h"
#include "import/mtl.h"

#include <float.h>
#include <math.h>

typedef LIST(Text) Words;

typedef struct Statement {
    Task *task;
    const Source *source;
    Words words; // the keyword first
    size_t next;
} Statement;

// Exporters disagree on case, so these are in lower case.
static const char *const COLOR_WORDS[MTL_COLOR_COUNT] = {"kd", "ka", "ks", "ke"};
static const char *const NUMBER_WORDS[MTL_NUMBER_COUNT] = {"ns", "d", "tr", "illum"};
#define NORMAL_MAP_WORDS "norm map_norm map_normal map_kn"
static const char *const MAP_WORDS[MTL_MAP_COUNT] = {"map_kd",
                                                     "map_ka",
                                                     "map_ks",
                                                     "map_ke map_emissive",
                                                     "map_d map_opacity",
                                                     ("bump map_bump " NORMAL_MAP_WORDS),
                                                     "map_ao"};

static Place place_of(const Statement *statement, Text word) {
    return place_at(statement->source, word.data);
}

// "Material #25" and "Mat #a" are names, "my #2.png" is a file, and "0.5 #half" has a comment.
static bool starts_comment(const Words *before, Text word) {
    bool takes_text =
        before->count && !text_in_words(before->items[0], "K* k* Ns Ni NS ns d Tr tr illum");
    if (word.data[0] != '#' || !takes_text || word.size == 1)
        return word.data[0] == '#';
    return !spelling_same(before->items[0], text_of("newmtl")) && !is_digit(word.data[1]) &&
           !text_contains(text_slice(word, 0, word.size - 1), ".");
}

// A path may end in a backslash too, so the next line is asked whether it stands by itself.
static bool starts_statement(Arena *arena, Text rest) {
    Text line = text_trim(text_cut(&rest, '\n'));
    Text word = {line.data, 0};
    while (word.size < line.size && !is_space(line.data[word.size]))
        word.size++;
    return word.size < line.size &&
           text_in_words(text_of(string_lower(arena, string_from(arena, word))),
                         "newmtl ka kd ks ke ns ni d tr tf illum sharpness map_* bump norm disp "
                         "decal refl pr pm ps pc pcr");
}

// Reads the words up to the end of a line that is not continued.
static Words read_words(Arena *arena, Text *rest) {
    Words words = {0};
    for (bool continues = true; continues && rest->size;) {
        Text line = text_trim(text_cut(rest, '\n'));
        continues = text_ends_with(line, "\\") && !starts_statement(arena, *rest);
        line.size -= continues;
        for (line = text_trim(line); line.size; line = text_trim(line)) {
            Text word = {line.data, 0};
            while (word.size < line.size && !is_space(line.data[word.size]))
                word.size++;
            if (starts_comment(&words, word))
                return words;
            PUSH(arena, words, word);
            line = text_slice(line, word.size, line.size);
        }
    }
    return words;
}

// An exporter on a machine with a decimal comma writes one.
static bool take_number(Statement *statement, float *value) {
    if (statement->next == statement->words.count)
        return false;
    Text word = statement->words.items[statement->next];
    size_t comment = text_find(word, 0, text_of("#"));
    bool is_not_finite = text_contains(word, ".#"); // 1.#INF, -1.#IND
    double number;
    if (is_not_finite ||
        !number_parse(text_of(string_replace(&statement->task->arena, text_slice(word, 0, comment),
                                             ",", ".")),
                      &number) ||
        fabs(number) > FLT_MAX)
        return false;
    *value = (float)number;
    statement->next = comment < word.size ? statement->words.count : statement->next + 1;
    return true;
}

static size_t take_numbers(Statement *statement, float *values, size_t most) {
    size_t count = 0;
    while (count < most && take_number(statement, &values[count]))
        count++;
    return count;
}

static void report_dropped(const Statement *statement, Text word) {
    report(statement->task, DIAG_MTL_DROPPED, place_of(statement, word),
           "'%.*s' has no counterpart and is left out", (int)(word.size < 60 ? word.size : 60),
           word.data);
}

static bool expect_end(const Statement *statement, bool has_enough, const char *wanted) {
    const Words *words = &statement->words;
    if (has_enough && statement->next == words->count)
        return true;
    Text word = words->items[statement->next < words->count ? statement->next : 0];
    return report(statement->task, DIAG_MTL_SYNTAX, place_of(statement, word), "'%.*s' takes %s",
                  TEXT_ARGS(words->items[0]), wanted);
}

static bool next_is(const Statement *statement, const char *words) {
    return statement->next < statement->words.count &&
           text_in_words(statement->words.items[statement->next], words);
}

static bool read_color(Statement *statement, MtlColor *color) {
    if (next_is(statement, "spectral xyz")) {
        report_dropped(statement, statement->words.items[1]);
        return true;
    }
    float values[4] = {0};
    size_t count = take_numbers(statement, values, 4);
    if (!expect_end(statement, count == 1 || count >= 3, "one or three finite numbers"))
        return false;
    if (count == 4 && values[3] != 1)
        report_dropped(statement, statement->words.items[4]);
    *color = (MtlColor){place_of(statement, statement->words.items[0]),
                        {values[0], values[count > 1], values[count > 1 ? 2 : 0]}};
    return true;
}

static bool read_number(Statement *statement, MtlNumber *number) {
    if (next_is(statement, "-halo"))
        report_dropped(statement, statement->words.items[statement->next++]);
    float values[3] = {0}; // Tr is sometimes written as a grey colour
    if (!expect_end(statement, take_numbers(statement, values, 3) > 0, "a finite number"))
        return false;
    *number = (MtlNumber){place_of(statement, statement->words.items[0]), values[0]};
    return true;
}

static bool read_option(Statement *statement, MtlMap *map) {
    if (!next_is(statement, "-s -o -bm -t -mm -boost -texres -blendu -blendv -clamp -cc -imfchan "
                            "-type -colorspace"))
        return false;
    Text option = statement->words.items[statement->next++];
    float values[3] = {0};
    if (text_in_words(option, "-s -o")) {
        size_t count = take_numbers(statement, values, 3);
        memcpy(text_is(option, "-s") ? map->scale : map->offset, values,
               (count < 2 ? count : 2) * sizeof *values);
    } else if (text_is(option, "-bm")) {
        take_number(statement, &map->strength);
    } else if (text_is(option, "-clamp") && next_is(statement, "on")) {
        statement->next++;
        map->wrap = WRAP_CLAMP;
    } else {
        bool changes_nothing = text_in_words(option, "-blendu -blendv") ? next_is(statement, "on")
                                                                        : next_is(statement, "off");
        if (!take_numbers(statement, values, 3) && statement->next < statement->words.count)
            statement->next++;
        if (!changes_nothing)
            report_dropped(statement, option);
    }
    return true;
}

// The file name is whatever no option takes, before or after them, spaces and all.
static bool read_map(Statement *statement, Text keyword, MtlMap *target) {
    const Words *words = &statement->words;
    MtlMap map = {
        .scale = {1, 1}, .strength = 1, .says_normal = text_in_words(keyword, NORMAL_MAP_WORDS)};
    Text file = {0};
    while (statement->next < words->count) {
        if (read_option(statement, &map))
            continue;
        Text word = words->items[statement->next++];
        bool is_adjacent =
            file.size && file.data + file.size == words->items[statement->next - 2].data +
                                                      words->items[statement->next - 2].size;
        if (file.size && !is_adjacent)
            report_dropped(statement, word);
        else
            file =
                file.size ? (Text){file.data, (size_t)(word.data + word.size - file.data)} : word;
    }
    if (!file.size || text_ends_with(file, "\\") || text_ends_with(file, "/")) {
        report(statement->task, DIAG_MTL_DROPPED, place_of(statement, words->items[0]),
               "this map names no file and is left out");
        return true;
    }
    if (file.size > 2 && file.data[0] == '"' && text_ends_with(file, "\""))
        file = text_slice(file, 1, file.size - 1);
    map.place = place_of(statement, file);
    map.file = string_replace(&statement->task->arena, file, "\\\n", "");
    task_check_encoding(statement->task, map.place, file);
    if (target->file && !string_is(target->file, map.file)) {
        bool keeps_earlier = target->says_normal && !map.says_normal;
        report(statement->task, DIAG_MTL_DROPPED, keeps_earlier ? map.place : target->place,
               "a material has one map of this kind, so this one is left out");
        if (keeps_earlier)
            return true;
    }
    *target = map;
    return true;
}

static bool read_statement(Statement *statement, Text keyword, MtlMaterial *material) {
    for (size_t i = 0; i < MTL_COLOR_COUNT; i++)
        if (text_is(keyword, COLOR_WORDS[i]))
            return read_color(statement, &material->colors[i]);
    for (size_t i = 0; i < MTL_NUMBER_COUNT; i++)
        if (text_is(keyword, NUMBER_WORDS[i]))
            return read_number(statement, &material->numbers[i]);
    for (size_t i = 0; i < MTL_MAP_COUNT; i++)
        if (text_in_words(keyword, MAP_WORDS[i]))
            return read_map(statement, keyword, &material->maps[i]);
    report_dropped(statement, statement->words.items[0]);
    return true;
}

MtlMaterials mtl_parse(Task *task, const Source *source) {
    enum { MOST_MATERIALS = 100000 };
    Arena *arena = &task->arena;
    MtlMaterials materials = {0};
    bool has_materials = text_contains(source->text, "newmtl");
    for (Text rest = source->text; rest.size;) {
        Statement statement = {task, source, read_words(arena, &rest), 1};
        const Words *words = &statement.words;
        if (!words->count)
            continue;
        Place place = place_of(&statement, words->items[0]);
        Text keyword = text_of(string_lower(arena, string_from(arena, words->items[0])));
        if (text_is(keyword, "newmtl") && materials.count == MOST_MATERIALS) {
            report(task, DIAG_LIMIT, place, "a file has a limit of 100,000 materials");
            return (MtlMaterials){0};
        }
        if (text_is(keyword, "newmtl")) {
            const char *start = words->items[0].data + keyword.size;
            Text name =
                text_trim((Text){start, (size_t)(LAST(*words).data + LAST(*words).size - start)});
            task_check_encoding(task, place_at(source, name.data), name);
            PUSH(arena, materials,
                 (MtlMaterial){string_replace(arena, name, "\\\n", ""), .place = place});
        } else if (!materials.count && !has_materials && text_in_words(keyword, "mtllib v")) {
            report(task, DIAG_NO_INPUT, place,
                   "this is a model; import the .mtl file that its mtllib line names");
            return materials;
        } else if (!materials.count) {
            report(task, DIAG_MTL_DROPPED, place, "this stands before any newmtl and is left out");
        } else if (!read_statement(&statement, keyword, &LAST(materials))) {
            LAST(materials).has_errors = true;
        }
    }
    return materials;
}

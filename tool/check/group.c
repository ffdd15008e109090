#include "check/group.h"

#include "base/file.h"
#include "base/path.h"
#include "shader/file_name.h"

typedef struct Grouper {
    Task *task;
    Arena *arena;
    ShaderFiles *files;
    const ScanOptions *options;
    Map by_path;  // of ShaderFile
    Map declared; // the paths of files that a comment has taken out of their stem's program
    ShaderPrograms programs;
} Grouper;

static Hash file_key(Arena *arena, const char *path) {
    return path_key(path_tidy(arena, path));
}

static void drop_included(const Grouper *grouper) {
    EACH(ShaderFile *, includer, *grouper->files) {
        EACH(const Dependency, dependency, (*includer)->task.dependencies) {
            ShaderFile *file =
                map_get(&grouper->by_path, file_key(grouper->arena, dependency->path));
            if (!file || file == *includer ||
                (file->units.count && file->units.items[0].has_own_version))
                continue;
            file->units.count = file->task.diagnostics.count = 0;
            file->skip = SKIP_NONE;
        }
    }
}

static const ShaderFile *find_file(Grouper *grouper, const ShaderFile *owner, const char *path,
                                   Place asked_at) {
    ShaderFile *file = map_get(&grouper->by_path, file_key(grouper->arena, path));
    if (file)
        return file;
    if (!file_exists(path)) {
        report(grouper->task, DIAG_FILE_NOT_FOUND, asked_at, "the stage '%s' does not exist", path);
        return NULL;
    }
    file = NEW(grouper->arena, ShaderFile);
    const Project *project = owner->scope.project;
    Arena *arena = grouper->arena;
    file->scope = (Scope){
        project, project->path ? path_between(arena, project->folder,
                                              path_absolute(arena, path_folder(arena, path)))
                               : "."};
    shader_file_load(file, path, path_file_name(path), true, grouper->options);
    file->programs.count = 0;
    map_put(grouper->arena, &grouper->by_path, file_key(grouper->arena, path), file);
    set_add(grouper->arena, &grouper->declared, text_of(file->path));
    PUSH(grouper->arena, *grouper->files, file);
    return file;
}

static void add_declared_file(Grouper *grouper, ShaderProgram *program, const ShaderFile *file,
                              Place place) {
    if (string_is(file->stem, program->owner->stem))
        set_add(grouper->arena, &grouper->declared, text_of(file->path));
    if (!file->units.count && !task_failed(&file->task))
        report(grouper->task, DIAG_BAD_DIRECTIVE, place, "'%s' has no main, so it is no stage",
               file->path);
    EACH(const Unit, unit, file->units) {
        const Unit *other = program->stages[unit->stage];
        if (other && other != unit)
            report(grouper->task, DIAG_BAD_DIRECTIVE, place, "'%s' and '%s' are the same stage",
                   other->file->path, file->path);
        program->stages[unit->stage] = unit;
    }
}

static bool is_known(const ShaderPrograms *programs, const ShaderProgram *program) {
    EACH(const ShaderProgram, other, *programs)
        if (memcmp(other->stages, program->stages, sizeof program->stages) == 0)
            return true;
    return false;
}

static void add_declared(Grouper *grouper, const ShaderFile *owner) {
    for (size_t i = 0; i < owner->programs.count; i++) {
        const ProgramLine *line = &owner->programs.items[i];
        ShaderProgram program = {i ? string_format(grouper->arena, "%s-%zu", owner->name, i + 1)
                                   : owner->name,
                                 owner, .was_declared = true};
        add_declared_file(grouper, &program, owner, line->place);
        EACH(const char *, path, line->paths) {
            const ShaderFile *file = find_file(grouper, owner, *path, line->place);
            if (file)
                add_declared_file(grouper, &program, file, line->place);
        }
        if (!is_known(&grouper->programs, &program))
            PUSH(grouper->arena, grouper->programs, program);
    }
}

// A second file for a stage that is taken, as with x.vs beside x.vert, starts another program.
static void add_by_stem(Grouper *grouper, Map *numbers, const Unit *unit) {
    const ShaderFile *file = unit->file;
    Hash key = hash_pair(hash_pair(hash_string(file->stem), hash_string(file->name)),
                         (Hash){file->is_hlsl, unit->is_alone ? (uintptr_t)unit : 0});
    const size_t *number = map_get(numbers, key);
    while (number && *number < grouper->programs.count &&
           grouper->programs.items[*number].stages[unit->stage]) {
        key = hash_pair(key, key);
        number = map_get(numbers, key);
    }
    if (!number || *number >= grouper->programs.count) {
        number = arena_copy(grouper->arena, &grouper->programs.count, sizeof *number);
        map_put(grouper->arena, numbers, key, number);
        PUSH(grouper->arena, grouper->programs, (ShaderProgram){file->name, .owner = file});
    }
    grouper->programs.items[*number].stages[unit->stage] = unit;
}

static size_t stage_count(const ShaderProgram *program) {
    size_t count = 0;
    for (Stage stage = 0; stage < STAGE_UNKNOWN; stage++)
        count += program->stages[stage] != NULL;
    return count;
}

// WaveVert and WaveFrag are checked together. Each keeps its own outputs, under its own name.
static void pair_families(Grouper *grouper) {
    Map by_family = {0};
    LIST(ShaderProgram *) families = {0};
    EACH(const ShaderProgram, program, grouper->programs) {
        const char *family = NULL;
        Stage stage = shader_stem_stage(grouper->arena, program->owner->stem, &family);
        if (stage == STAGE_UNKNOWN || program->was_declared || !program->stages[stage] ||
            program->stages[stage]->is_alone || stage_count(program) > 1)
            continue;
        ShaderProgram *joint = map_get(&by_family, hash_string(family));
        if (!joint) {
            joint = NEW(grouper->arena, ShaderProgram);
            map_put(grouper->arena, &by_family, hash_string(family), joint);
            PUSH(grouper->arena, families, joint);
        }
        joint->owner = program->owner;
        joint->stages[stage] = program->stages[stage];
    }
    EACH(ShaderProgram *, joint, families)
        if (stage_count(*joint) > 1)
            PUSH(grouper->arena, grouper->programs, **joint);
}

static void find_bridges(const Grouper *grouper) {
    Map by_folder = {0};
    EACH(ShaderProgram, program, grouper->programs) {
        Hash folder = hash_string(path_folder(grouper->arena, program->owner->path));
        UnitList *bridges = map_get(&by_folder, folder);
        bridges = bridges ? bridges : NEW(grouper->arena, UnitList);
        map_put(grouper->arena, &by_folder, folder, bridges);
        program->bridges = bridges;
        // With a mesh stage too, the stem is shared by several pipelines.
        bool is_whole = program->stages[STAGE_VERTEX] && program->stages[STAGE_FRAGMENT] &&
                        !program->stages[STAGE_MESH];
        for (Stage stage = STAGE_TESS_CONTROL; stage <= STAGE_GEOMETRY && !is_whole; stage++)
            if (program->stages[stage])
                PUSH(grouper->arena, *bridges, program->stages[stage]);
    }
}

ShaderPrograms group_programs(Task *task, ShaderFiles *files, const ScanOptions *options) {
    Grouper grouper = {task, &task->arena, files, .options = options};
    EACH(ShaderFile *, file, *files)
        map_put(grouper.arena, &grouper.by_path, file_key(grouper.arena, (*file)->path), *file);
    drop_included(&grouper);
    for (size_t i = 0; i < files->count; i++)
        if (files->items[i]->units.count)
            add_declared(&grouper, files->items[i]);
    Map numbers = {0};
    EACH(ShaderFile *, file, *files)
        EACH(const Unit, unit, (*file)->units)
            if (!set_has(&grouper.declared, text_of((*file)->path)))
                add_by_stem(&grouper, &numbers, unit);
    if (options->pairs_families)
        pair_families(&grouper);
    find_bridges(&grouper);
    return grouper.programs;
}

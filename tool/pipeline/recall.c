#include "pipeline/recall.h"

#include "base/file.h"
#include "base/path.h"

static Hash with_strings(Hash hash, const StringList *strings) {
    EACH(const char *const, string, *strings)
        hash = hash_pair(hash, hash_string(*string ? *string : ""));
    return hash_pair(hash, (Hash){strings->count});
}

// Whatever changes an output or a diagnostic belongs here.
static Hash key_of(Arena *arena, const Compiler *compiler, const Settings *settings) {
    const char *words[] = {path_absolute(arena, "."), settings->output, settings->host_name,
                           settings->unity_namespace, settings->template_folder};
    Hash key =
        hash_pair(compiler->versions, (Hash){(uint64_t)settings->targets << 32 | settings->features,
                                             settings->copy_textures});
    key = with_strings(key, &(StringList){words, COUNT_OF(words), 0});
    key = with_strings(with_strings(key, &settings->defines), &settings->include_folders);
    return with_strings(key, &settings->paths);
}

static Hash input_key(const Input *input) {
    const Project *project = input->scope.project;
    Hash key = hash_pair(hash_string(input->path), hash_string(input->relative));
    return with_strings(with_strings(key, &project->build.defines),
                        &project->build.include_folders);
}

static void pack_recall(Pack *pack, Hash *common, Hash *all_inputs, Keepsakes *keepsakes) {
    PACK_VALUE(pack, *common);
    PACK_VALUE(pack, *all_inputs);
    PACK_LENGTH(pack, *keepsakes);
    EACH(Keepsake, one, *keepsakes) {
        PACK_VALUE(pack, one->input);
        PACK_VALUE(pack, one->account);
        PACK_VALUE(pack, one->title);
        PACK_VALUE(pack, one->outputs);
        PACK_VALUE(pack, one->output_count);
        PACK_VALUE(pack, one->is_entangled);
        PACK_LENGTH(pack, one->dependencies);
        EACH(Dependency, dependency, one->dependencies) {
            pack_string(pack, &dependency->path);
            PACK_VALUE(pack, dependency->signature);
        }
    }
}

void recall_open(Recall *recall, Compiler *compiler, const Settings *settings,
                 const DependencyList *common) {
    bool is_useful = compiler->cache.folder && !settings->watch && !settings->verify &&
                     !settings->force && !settings->list_outputs;
    EACH(const Dependency, dependency, *common) {
        is_useful = is_useful && dependency->is_settled;
        recall->common = hash_pair(recall->common,
                                   hash_pair(hash_string(dependency->path), dependency->signature));
    }
    if (!is_useful)
        return;
    recall->compiler = compiler;
    recall->key = key_of(&recall->arena, compiler, settings);
    Text packed;
    if (!cache_get(&compiler->cache, &recall->arena, recall->key, &packed))
        return;
    Pack pack = pack_reader(&recall->arena, packed);
    Hash common_then;
    pack_recall(&pack, &common_then, &recall->all_inputs, &recall->before);
    if (pack.failed || !hash_equal(common_then, recall->common))
        recall->before.count = 0;
    // A material's own file is the first that it reads.
    EACH(const Keepsake, one, recall->before)
        map_put(&recall->arena, &recall->materials, one->dependencies.items[0].signature, one);
}

// A sum, so that the order does not matter.
static void add_output(Hash *sum, const Record *record) {
    Hash one = hash_pair(hash_string(record->path), hash_pair(record->contents, record->signature));
    *sum = (Hash){sum->high + one.high, sum->low + one.low};
}

typedef struct Sifting {
    const Destination *destination;
    const InputList *materials;
    Map keepsakes, accounts;
    const Keepsake **fresh; // for each material; null for one that is due
} Sifting;

static bool outputs_hold(const Destination *destination, const Keepsake *keepsake,
                         Account account) {
    Arena scratch = {0};
    Hash sum = {0};
    // A ledger that a checkout gave other line ends is written anew.
    bool is_as_written = !memchr(account.lines.data, '\r', account.lines.size);
    ledger_read_records(&scratch, &account);
    EACH(Record, record, account.records) {
        if (!destination_covers(destination, record->path))
            continue;
        record->signature =
            file_signature(path_join(&scratch, destination->settings->output, record->path));
        add_output(&sum, record);
    }
    arena_free(&scratch);
    return is_as_written && hash_equal(sum, keepsake->outputs);
}

static void sift_one(void *context, size_t index) {
    const Sifting *sifting = context;
    const Keepsake *keepsake =
        map_get(&sifting->keepsakes, input_key(&sifting->materials->items[index]));
    const Account *account = keepsake ? map_get(&sifting->accounts, keepsake->account) : NULL;
    if (!account)
        return;
    EACH(const Dependency, dependency, keepsake->dependencies)
        if (!hash_equal(dependency->signature, file_signature(dependency->path)))
            return;
    if (outputs_hold(sifting->destination, keepsake, *account))
        sifting->fresh[index] = keepsake;
}

InputList recall_sift(Recall *recall, Destination *destination, const InputList *materials) {
    Arena *arena = &recall->arena;
    Sifting sifting = {destination, materials,
                       .fresh = NEW_ARRAY(arena, const Keepsake *, materials->count)};
    if (recall->before.count && !destination->was_killed) {
        EACH(const Keepsake, keepsake, recall->before)
            map_put(arena, &sifting.keepsakes, keepsake->input, keepsake);
        EACH(const Account, account, destination->before)
            map_put(arena, &sifting.accounts, account_key(account), account);
        jobs_run(destination->settings->threads, materials->count, sift_one, &sifting);
    }
    Hash all_inputs = {0};
    bool is_quiet = true;
    for (size_t i = 0; recall->compiler && i < materials->count; i++) {
        all_inputs = hash_pair(all_inputs, hash_string(materials->items[i].path));
        is_quiet = is_quiet && sifting.fresh[i];
    }
    // A newcomer must be compared with all that is there, so then no account is set aside.
    bool has_same_inputs = hash_equal(all_inputs, recall->all_inputs);
    InputList due = {0};
    Map set_aside = {0};
    for (size_t i = 0; i < materials->count; i++) {
        const Keepsake *fresh = sifting.fresh[i];
        if (!fresh || (fresh->is_entangled && !(is_quiet && has_same_inputs))) {
            PUSH(arena, due, materials->items[i]);
            continue;
        }
        PUSH(arena, recall->now, *fresh);
        destination->unchanged += fresh->output_count;
        if (has_same_inputs && !fresh->is_entangled)
            map_put(arena, &set_aside, fresh->account, fresh);
    }
    recall->has_news = due.count || !has_same_inputs;
    recall->all_inputs = all_inputs;
    destination_begin(destination, &set_aside);
    return due;
}

void recall_add(Recall *recall, const MaterialJob *job, const Account *account) {
    const Recipe *recipe = job->emitter.recipe;
    if (!recall->compiler || !account || account->is_partial || job->task.diagnostics.count)
        return;
    Keepsake keepsake = {input_key(job->input), account_key(account), hash_string(recipe->title),
                         .output_count = account->counted,
                         .is_entangled = recipe->material->unity.shader != NULL};
    EACH(const Output, output, job->emitter.outputs)
        keepsake.is_entangled = keepsake.is_entangled || output->is_shared;
    EACH(const Record, record, account->records) {
        if (hash_equal(record->signature, (Hash){0}))
            return;
        add_output(&keepsake.outputs, record);
    }
    EACH(const Dependency, dependency, job->task.dependencies) {
        if (!dependency->is_settled)
            return;
        PUSH(&recall->arena, keepsake.dependencies,
             (Dependency){string_from(&recall->arena, text_of(dependency->path)),
                          dependency->signature});
    }
    PUSH(&recall->arena, recall->now, keepsake);
}

void recall_close(Recall *recall, bool is_trusted) {
    if (recall->compiler && (recall->has_news || !is_trusted)) {
        Pack pack = pack_writer(&recall->arena);
        recall->now.count = is_trusted ? recall->now.count : 0;
        pack_recall(&pack, &recall->common, &recall->all_inputs, &recall->now);
        cache_put(&recall->compiler->cache, recall->key, buffer_text(&pack.written));
    }
    arena_free(&recall->arena);
}

// What the last build into a folder knew of each material, so that one whose inputs, options and
// outputs are all as they were need not even be loaded. It lives in the cache, since it holds
// this machine's file times, and the ledger may be committed.
#ifndef SHADEGEN_PIPELINE_RECALL_H
#define SHADEGEN_PIPELINE_RECALL_H

#include "pipeline/destination.h"
#include "pipeline/materials.h"

// One material that built with no diagnostic.
typedef struct Keepsake {
    Hash input, account, title;
    Hash outputs; // the sum over their paths, contents and signatures
    uint32_t output_count;
    bool is_entangled; // it shares an image or a shader, so what another does may change its own
                       // files
    DependencyList dependencies;
} Keepsake;

typedef LIST(Keepsake) Keepsakes;

typedef struct Recall {
    Arena arena;
    Compiler *compiler; // null when nothing is to be recalled or kept
    Hash key;
    Hash common, all_inputs; // the templates and the host; which materials there were
    Keepsakes before, now;
    Map materials; // the signatures of the files that were found to be materials
    bool has_news;
} Recall;

// `recall` must be zeroed. `common` is what every material depends on.
void recall_open(Recall *recall, Compiler *compiler, const Settings *settings,
                 const DependencyList *common);
// Returns the materials that need building, and begins the destination. The others are in `now`.
InputList recall_sift(Recall *recall, Destination *destination, const InputList *materials);
void recall_add(Recall *recall, const MaterialJob *job, const Account *account);
// Saves `now` for the next build, unless it is not to be trusted.
void recall_close(Recall *recall, bool is_trusted);

#endif

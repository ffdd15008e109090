// The list, kept in an output folder, of the files that the tool wrote there and for which input.
// It is how stale outputs and edited ones are told from other people's files.
#ifndef SHADEGEN_PIPELINE_LEDGER_H
#define SHADEGEN_PIPELINE_LEDGER_H

#include "base/hash.h"

#define LEDGER_NAME ".shadegen-outputs"

typedef struct Record {
    const char *path; // below the output folder
    Hash contents;
} Record;

// One input's outputs.
typedef struct Account {
    const char *source; // the input's path, from the output folder
    const char *name;
    LIST(Record) records;
    bool is_partial; // some outputs could not be made or written this time, so the old ones stay
} Account;

typedef LIST(Account) Ledger;

// A file's text as we wrote it, if Git has since given it CRLF line ends.
Text ledger_without_crlf(Arena *arena, Text contents);

// Adds the accounts in `text` to `ledger`. Lines that make no sense are passed over.
void ledger_parse(Arena *arena, Text text, Ledger *ledger);
void ledger_format_account(Buffer *out, const Account *account);
// Sorts the ledger, so that the text does not depend on the order of runs.
Text ledger_format(Arena *arena, Ledger *ledger);

#endif

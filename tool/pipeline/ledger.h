// The list, kept in an output folder, of the files that the tool wrote there and for which input.
// It is how stale outputs and edited ones are told from other people's files.
#ifndef SHADEGEN_PIPELINE_LEDGER_H
#define SHADEGEN_PIPELINE_LEDGER_H

#include "base/hash.h"

#define LEDGER_NAME ".shadegen-outputs"

typedef struct Record {
    const char *path; // below the output folder
    Hash contents;
    Hash signature; // of a file that this run found or made as it should be; zero if that may not
                    // last
} Record;

// One input's outputs.
typedef struct Account {
    const char *source; // the input's path, from the output folder
    const char *name;
    LIST(Record) records;
    uint32_t counted; // how many of its outputs the summary counts for it
    bool is_partial;  // some outputs could not be made or written this time, so the old ones stay
    Text lines;       // of its records, as the ledger has them, until ledger_read_records
} Account;

typedef LIST(Account) Ledger;

// A file's text as we wrote it, if Git has since given it CRLF line ends.
Text ledger_without_crlf(Arena *arena, Text contents);

// One input may be built under several names, from different folders.
Hash account_key(const Account *account);

// Adds the accounts in `text`, which must last, to `ledger`. They have lines and no records yet.
void ledger_split(Arena *arena, Text text, Ledger *ledger);
// Turns an account's lines into records. Those that make no sense are passed over.
void ledger_read_records(Arena *arena, Account *account);
void ledger_format_account(Buffer *out, const Account *account);
// Sorts the ledger, so that the text does not depend on the order of runs.
Text ledger_format(Arena *arena, Ledger *ledger);

#endif

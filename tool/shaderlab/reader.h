// What the two halves of the ShaderLab parser share. Its words may be in any case.
#ifndef SHADEGEN_SHADERLAB_READER_H
#define SHADEGEN_SHADERLAB_READER_H

#include "shaderlab/shaderlab.h"

typedef struct LabReader {
    Task *task;
    ShaderLab *shader;
    size_t offset; // past `token`
    Token token;
    bool has_stopped; // the token is END from then on
} LabReader;

void lab_advance(LabReader *reader);
// Whether the token is one of the space-separated `words`.
bool lab_is(const LabReader *reader, const char *words);
bool lab_take(LabReader *reader, const char *words);
// Reports what was `wanted` here, with the nearest of `words`, and stops.
void lab_stop(LabReader *reader, const char *wanted, const char *words);
void lab_expect(LabReader *reader, const char *symbol);
// Without its quotes.
Text lab_string(LabReader *reader);
void lab_number(LabReader *reader);
// (r, g, b) or (r, g, b, a)
void lab_vector(LabReader *reader, void (*read_number)(LabReader *));
// Whether another item follows in these braces. If not, it takes the closing one.
bool lab_has_item(LabReader *reader);
// Warns if `typed` is none of the words, but near one.
void lab_warn_of_slip(LabReader *reader, Text typed, const char *what, const char *words);

// Render state and the fixed-function commands. Returns false if the token is none of them.
bool lab_read_state(LabReader *reader, LabScope *scope);
// Their names, separated by spaces.
const char *lab_state_names(Arena *arena);

#endif

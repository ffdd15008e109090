// The keys of a host file that are mappings with our names in them.
#ifndef SHADEGEN_HOST_WORDS_H
#define SHADEGEN_HOST_WORDS_H

#include "document/keys.h"
#include "host/host.h"

// The first two read into the Conventions, and the others into HostWords.
extern const KeyForm INPUTS_FORM, SLOTS_FORM, NAMES_FORM, PROVIDES_FORM, VALUES_FORM;

// Reports a name that stands for two things, and a value that does not compile.
void words_check(Task *task, const Host *host);

#endif

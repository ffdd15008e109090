#include "shader/stage.h"

#include <strings.h>

#define AS_WORDS(constant, extension, name, language) {extension, name},
static const char *const WORDS[][2] = {STAGE_TABLE(AS_WORDS)};

const char *stage_extension(Stage stage) {
    return WORDS[stage][0];
}

const char *stage_name(Stage stage) {
    return WORDS[stage][1];
}

Stage stage_called(const char *word) {
    Stage stage = 0;
    while (stage < STAGE_UNKNOWN && strcasecmp(word, WORDS[stage][0]) != 0 &&
           strcasecmp(word, WORDS[stage][1]) != 0)
        stage++;
    return stage;
}

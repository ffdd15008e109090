#include "shader/stage.h"

#include "base/text.h"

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
    while (stage < STAGE_UNKNOWN && !text_is_in_any_case(text_of(word), WORDS[stage][0]) &&
           !text_is_in_any_case(text_of(word), WORDS[stage][1]))
        stage++;
    return stage;
}

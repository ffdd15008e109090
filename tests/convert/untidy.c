// Takes the place of tool/shader/tidy.c in the tool that the tidied output is compared with.
#include "shader/tidy.h"

Text tidy(Arena *arena, Text code, Language language) {
    (void)language;
    return (Text){string_from(arena, code), code.size};
}

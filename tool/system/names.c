#include "system/names.h"

#include <ctype.h>
#include <string.h>

bool system_is_device_name(const char *name) {
    char word[] = "      ";
    size_t size = strcspn(name, "./");
    if (size != 3 && size != 4)
        return false;
    for (size_t i = 0; i < size; i++)
        word[i + 1] =
            (char)(i == 3 && name[i] >= '1' && name[i] <= '9' ? '*'
                                                              : tolower((unsigned char)name[i]));
    word[size + 2] = '\0';
    return strstr(" con prn aux nul com* lpt* ", word) != NULL;
}

// Keeps a file open as another program would, until standard input ends.
// Usage: hold_host FILE editor|scanner
#include <stdio.h>
#include <string.h>
#include <windows.h>

int main(int count, char **words) {
    DWORD sharing = count == 3 && strcmp(words[2], "editor") == 0
                        ? FILE_SHARE_READ | FILE_SHARE_WRITE
                        : FILE_SHARE_READ;
    if (count != 3 || CreateFileA(words[1], GENERIC_READ, sharing, NULL, OPEN_EXISTING, 0, NULL) ==
                          INVALID_HANDLE_VALUE)
        return 1;
    puts("held");
    fflush(stdout);
    getchar();
    return 0;
}

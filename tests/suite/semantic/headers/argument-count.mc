#include <string.h>

int same(char *a, char *b) {
    if (strlen(a) != strlen(b)) {
        return 0;
    }
    if (*a != *b) {
        return 0;
    }

    return strcmp(a) == 0;
}

#include <stdlib.h>

int main(void) {
    int *p = malloc(sizeof(int));
    if (p == NULL)
        return EXIT_FAILURE;
    free(p);
    return 0;
}

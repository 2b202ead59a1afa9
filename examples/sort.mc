#include <stdio.h>

void insertion_sort(int items[], int count) {
    for (int i = 1; i < count; i++) {
        int item = items[i], j = i;
        for (; j > 0 && items[j - 1] > item; j--)
            items[j] = items[j - 1];
        items[j] = item;
    }
}

int main(void) {
    int items[] = {31, 4, 15, 9, 26};
    int count = sizeof items / sizeof(int), i = 0;
    insertion_sort(items, count);
    do {
        printf("%d%c", items[i], i + 1 < count ? ' ' : '\n');
    } while (++i < count);
    return 0;
}

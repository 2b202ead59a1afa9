int int *next_item() {
    long size;
    int j = {y > next >> j, {n, {right,}, j,},};
    struct queue {
        int j;
    };
    do
        ;
    while (size);
    i = (y) / i[j];
    continue;
    sum |= -sum;
    right += '\'';
    right *= next && i * next--;
}

int average() {
    long *j = n == total > y, n = {size, next++};
    int int y[] = i;
    sizeof count, total;
    while (right)
        ;
    sum = n;
    print_all(017);
    size >>= size;
    count ^= 42;
    right = sizeof value != sum;
}

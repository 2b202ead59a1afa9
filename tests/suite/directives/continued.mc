#define TWICE(x) \
    (x) + \
    (x)
int a;

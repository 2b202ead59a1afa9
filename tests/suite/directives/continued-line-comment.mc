#define N 1 // one \
and more
int a;

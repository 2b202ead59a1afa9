#define N 1 /* one
int a;

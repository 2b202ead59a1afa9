#define N 1 /* one
   line more */ still skipped
int a;

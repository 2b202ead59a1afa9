#define SIZE 4

int a[SIZE];
int last(void) { return a[SIZE - 1]; }

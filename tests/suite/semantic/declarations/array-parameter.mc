int sum(int a[10]);
int sum(int *a) { return *a; }

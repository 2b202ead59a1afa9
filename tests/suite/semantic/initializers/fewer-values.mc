struct pair { int a, b; };
struct pair p = {1};
int a[9] = {0};

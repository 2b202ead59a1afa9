int a[SIZE];
#define SIZE 4

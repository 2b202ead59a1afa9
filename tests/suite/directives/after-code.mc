int a; #define N 1

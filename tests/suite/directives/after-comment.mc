/* x */ #define N 1

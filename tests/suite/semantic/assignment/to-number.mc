void f(int n) { 2 = n; }

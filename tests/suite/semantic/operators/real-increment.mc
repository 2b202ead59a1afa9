void f(double d) { d++; }

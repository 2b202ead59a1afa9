int f(double d, int n) { return (d++, n) % 2; }

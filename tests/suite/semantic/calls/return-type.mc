double f(double *p) { return p; }

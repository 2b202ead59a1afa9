void f(double d) {
    double *p;
    p = &d;
    *p = d;
    p = d;
}

void f(double d) {
    switch ((int)d) {
    default:
        break;
    }

    switch (d) { default: break; }
}

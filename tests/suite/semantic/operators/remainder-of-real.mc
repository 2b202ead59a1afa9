int is_even(double d) {
    return d % 2 == 0;
}

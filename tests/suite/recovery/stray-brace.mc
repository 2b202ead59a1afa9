void f() {
    g({);
    h();
}

void f() {
    if (a b c d e) g();
    else h();
}

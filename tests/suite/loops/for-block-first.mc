void f() {
    for ({ } ;) a;
}

void f() {
    { } while (a) ;
}

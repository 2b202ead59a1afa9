void f() {
    for (a;;) ;
    for (;b;) ;
    for (;;c) { }
}

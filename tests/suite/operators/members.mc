void f() {
    a.b; a->b; a.b->c[1].d; f().a; (*a).b;
}

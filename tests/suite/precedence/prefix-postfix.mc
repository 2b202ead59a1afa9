void f() {
    *a++; -a[0]; &a.b; ++a->b; sizeof a--;
}

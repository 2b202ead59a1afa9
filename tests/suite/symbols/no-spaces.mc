void f() {
    x=(a?b:c)[i].m->n,~y%z|w^v||u;
}

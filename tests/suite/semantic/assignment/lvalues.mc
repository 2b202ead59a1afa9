struct box { int n; };
void f(int *p, struct box *b) {
    *p = p[1] = b->n = (*b).n = 0;
    (*p)++;
    *p++ = 1;
}

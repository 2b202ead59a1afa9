void f() {
    switch (a) { case 1: return; default: if (b) c; }
}

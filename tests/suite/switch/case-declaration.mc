void f() {
    switch (a) { case 1: int b; }
}

void f() {
    switch (a) { case b + 1: ; case c ? 1 : 2: ; case d = 3: { } }
}

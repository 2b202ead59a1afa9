void f() {
    switch (a) { default 1: b; }
}

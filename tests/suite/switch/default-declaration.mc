void f() {
    switch (a) { default: int b; }
}

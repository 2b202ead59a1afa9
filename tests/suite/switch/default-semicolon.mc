void f() {
    switch (a) { default; }
}

void f() {
    switch (a) { }
}

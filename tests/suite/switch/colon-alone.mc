void f() {
    switch (a) { : b(); }
}

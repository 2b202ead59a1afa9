void f() {
    switch (a) { case : b; }
}

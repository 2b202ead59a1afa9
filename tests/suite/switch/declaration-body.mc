void f() {
    switch (a) int b;
}

void f() {
    switch (a { }
}

int a, f() { }

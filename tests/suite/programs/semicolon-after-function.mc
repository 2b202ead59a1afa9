void f() { };

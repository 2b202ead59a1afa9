int f() = 0;

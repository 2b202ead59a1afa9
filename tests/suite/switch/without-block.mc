void f() {
    switch (a, b) case 1: c;
}

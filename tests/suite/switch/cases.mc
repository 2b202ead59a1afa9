void f() {
    switch (a) {
    case 1: b; break;
    case 'x': c;
    default: d;
    }
}

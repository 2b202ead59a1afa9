void f() {
    case 1: a;
    default: b;
}

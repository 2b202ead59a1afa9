void f(int a, int b) {
    switch (a) {
    case 1:
        switch (b) {
        case 1:
        case 2:
        default:
            break;
        }
    case 2:
    default:
        break;
    }
}

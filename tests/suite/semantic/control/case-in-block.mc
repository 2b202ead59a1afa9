void f(int n) {
    switch (n) {
    case 0:
        if (n) {
        case 1:
            n++;
        }
    }
}

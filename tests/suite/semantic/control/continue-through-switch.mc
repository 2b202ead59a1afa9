void f(int n) {
    while (n--) {
        switch (n) {
        case 1:
            continue;
        }
    }
}

void f(int n) {
    switch (n) {
    case 1:
        n++;
    }
    case 2: n--;
}

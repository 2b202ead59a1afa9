int a[3];

int sum(void) {
    int s = 0;
    for (int i = 0; i < 3; i++)
        s += a[i];
    for (int i = 0; i < 3; i++)
        s += a[i][0];
    return s;
}

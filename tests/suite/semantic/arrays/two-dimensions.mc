int trace(int m[][2]) { return m[0][0] + m[1][1]; }
int f(void) {
    int m[2][2] = {{1, 2}, {3, 4}};
    return trace(m);
}

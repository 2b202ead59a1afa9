void f() {
    a[1]; a[b][c]; a[b, c]; 1[a]; "ab"[0]; (a + 1)[2];
}

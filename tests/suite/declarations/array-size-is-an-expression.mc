int a[n + 1], b[n = 2], c[n ? 1 : 2];

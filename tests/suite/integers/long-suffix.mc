int a = 1l, b = 1L, c = 1ll, d = 1LL, e = 07L;

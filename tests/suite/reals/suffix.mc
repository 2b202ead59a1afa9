double a = 1.0f, b = 1.F, c = .1l, d = 1e1L;

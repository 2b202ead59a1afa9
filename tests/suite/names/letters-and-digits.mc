int a, Z, x1, camelCase, a1b2;

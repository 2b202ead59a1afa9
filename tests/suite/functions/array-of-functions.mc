int f[3]();

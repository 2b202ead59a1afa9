char a[2 * 4 + sizeof(int)];

int a[] = 1};

int a[] = 1,};

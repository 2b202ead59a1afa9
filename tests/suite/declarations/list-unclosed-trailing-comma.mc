int a[] = {1,;

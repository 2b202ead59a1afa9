int a[] = {};

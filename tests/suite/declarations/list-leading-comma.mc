int a[] = {, 1};

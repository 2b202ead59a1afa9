int a[;

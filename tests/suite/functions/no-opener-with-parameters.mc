int f int a) { }

int (int a) { }

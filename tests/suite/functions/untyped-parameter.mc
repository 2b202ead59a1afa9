int add(int a, b) { }

struct { int a; } b;

struct 1 { int a; };

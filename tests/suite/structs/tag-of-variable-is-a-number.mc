struct 1 a;

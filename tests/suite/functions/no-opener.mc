int f) { }

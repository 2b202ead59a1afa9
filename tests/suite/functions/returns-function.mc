int f()();

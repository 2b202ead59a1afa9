int f()

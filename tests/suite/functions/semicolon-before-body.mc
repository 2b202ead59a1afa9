int f(); { }

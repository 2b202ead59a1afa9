union both { int a; };

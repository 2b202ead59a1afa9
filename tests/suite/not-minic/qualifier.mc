volatile int a;

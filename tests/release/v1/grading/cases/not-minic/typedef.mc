typedef int number;
number a;

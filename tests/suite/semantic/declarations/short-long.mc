long long a;
short long b;

static unsigned long f(const unsigned char, long long b) { }

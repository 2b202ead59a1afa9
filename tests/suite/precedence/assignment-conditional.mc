void f() {
    a = b ? x : c; a ? x : b = c;
    a += b ? x : c; a ? x : b += c;
    a -= b ? x : c; a ? x : b -= c;
    a *= b ? x : c; a ? x : b *= c;
    a /= b ? x : c; a ? x : b /= c;
    a %= b ? x : c; a ? x : b %= c;
    a &= b ? x : c; a ? x : b &= c;
    a |= b ? x : c; a ? x : b |= c;
    a ^= b ? x : c; a ? x : b ^= c;
    a <<= b ? x : c; a ? x : b <<= c;
    a >>= b ? x : c; a ? x : b >>= c;
}

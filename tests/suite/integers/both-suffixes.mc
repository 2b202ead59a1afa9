int a = 1ul, b = 1LU, c = 1ull, d = 1LLu, e = 1Ul, f = 1llU;

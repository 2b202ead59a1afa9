int a = 1u, b = 1U, c = 0u, d = 0x1u;

double a = 1.0u;

int mask = ~1.0;

int f()[3];

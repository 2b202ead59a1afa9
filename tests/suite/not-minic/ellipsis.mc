int printf(char *format, ...);

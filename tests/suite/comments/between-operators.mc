int a = 1 +/**/+ 2, b = 4 //* half */ 2
;

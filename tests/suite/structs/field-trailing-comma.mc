struct box { int a,; };

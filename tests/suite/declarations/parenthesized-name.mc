int (a);

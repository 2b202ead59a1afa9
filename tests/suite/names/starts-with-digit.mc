int 2nd;

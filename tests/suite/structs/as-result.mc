struct point *origin() { }

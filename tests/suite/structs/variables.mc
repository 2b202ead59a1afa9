struct point p, *q;
const struct point static r = {1, 2};

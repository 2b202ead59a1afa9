/* one */ int a; /* two */

/* it's "open */ int a; // don't

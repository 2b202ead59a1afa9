signed a; unsigned b; const c; static d; extern e;

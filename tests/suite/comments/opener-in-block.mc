/* a /* b */ int a;

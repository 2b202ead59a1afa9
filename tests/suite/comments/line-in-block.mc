/* // */ int a;

int -a;

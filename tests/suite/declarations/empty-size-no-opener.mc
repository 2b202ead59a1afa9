int a];

long static unsigned const long int a;

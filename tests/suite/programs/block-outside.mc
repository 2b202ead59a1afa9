int a;
{ }

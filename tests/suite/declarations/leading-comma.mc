int , a;

int int float a;

int f(int g());

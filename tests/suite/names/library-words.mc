int main, printf, NULL, true, false, include, define;

void f() {
    a = 1;
    #pragma anything @ ' "
    b = 2;
}

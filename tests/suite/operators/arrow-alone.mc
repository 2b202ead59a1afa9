void f() {
    a = ->b;
}

void f() {
    goto end;
    end: ;
}

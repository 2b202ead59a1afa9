void f() {
    for ;;) a();
}

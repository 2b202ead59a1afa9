void f() {
    ;
    ;;
}

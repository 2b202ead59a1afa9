#define FOREVER for (;;)
void f() {
    FOREVER { g(); }
}

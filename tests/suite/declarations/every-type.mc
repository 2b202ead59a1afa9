void a; bool b; char c; short d; int e; long f; float g; double h;

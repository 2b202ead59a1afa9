int *const p;

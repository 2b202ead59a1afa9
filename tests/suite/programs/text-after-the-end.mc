int a;
)

int a[{1}];

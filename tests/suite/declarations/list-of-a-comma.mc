int a[] = {,};

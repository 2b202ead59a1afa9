int[] a;

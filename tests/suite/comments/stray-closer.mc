int a; */

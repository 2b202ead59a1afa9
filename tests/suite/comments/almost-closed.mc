int a; /*/

/* one **/ int a;

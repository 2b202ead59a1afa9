struct box int a; };

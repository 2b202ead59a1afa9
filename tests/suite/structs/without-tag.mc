struct *p;

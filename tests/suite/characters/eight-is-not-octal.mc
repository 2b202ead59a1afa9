char a = '\8';

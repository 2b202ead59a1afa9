char a = '
';

int auto;

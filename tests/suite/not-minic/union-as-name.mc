int union;

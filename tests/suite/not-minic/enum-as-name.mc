int enum;

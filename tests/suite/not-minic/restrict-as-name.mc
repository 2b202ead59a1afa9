int restrict;

int If, INT, While, RETURN;

int typedef;

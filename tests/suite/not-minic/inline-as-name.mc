int inline;

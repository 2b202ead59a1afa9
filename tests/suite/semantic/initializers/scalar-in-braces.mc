int n = {1};

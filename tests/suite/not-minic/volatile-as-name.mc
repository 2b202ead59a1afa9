int volatile;

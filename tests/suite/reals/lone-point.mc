double a = .;

struct none { };

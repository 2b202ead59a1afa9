int _, __, _a, a_, a_1;

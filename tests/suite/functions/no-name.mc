int () { }

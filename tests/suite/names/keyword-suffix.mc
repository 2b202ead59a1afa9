int print, _if, undo, dowhile;

char a = '\x7', b = '\x4F', c = '\x00ff';

char a = ''';

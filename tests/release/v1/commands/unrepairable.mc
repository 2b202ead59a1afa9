enum color { red };

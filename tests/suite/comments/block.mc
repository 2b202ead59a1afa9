/* before */ int /* inside */ a; /* after */

package panicmode

var AfterStatement, AfterExternal = afterStatement, afterExternal

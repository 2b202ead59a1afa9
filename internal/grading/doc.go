// Package grading holds what marks a front end against the golden suite.
//
// Start reading at golden, which says what passes. submission runs someone's program, scorecard
// reports the marks, gen writes new cases, and shrink finds the smallest one that fails.
package grading

// Package grammar holds the theory of context-free grammars, which knows nothing of MiniC.
//
// Start reading at cfg, which has grammars, FIRST and FOLLOW. notation reads them, transform
// rewrites them, and each parsing method has a package of its own.
package grammar

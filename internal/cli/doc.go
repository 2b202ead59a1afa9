// Package cli holds what only the command line needs: cmdline for arguments and the terminal, and
// files for the files that a user names.
package cli

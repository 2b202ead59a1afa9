version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, revive, unconvert, unparam]
  settings:
    errcheck:
      # A bufio.Writer keeps its first error for Flush, and a cmdline.Stream keeps its own for main.
      exclude-functions:
        - (*bufio.Writer).Write
        - (*bufio.Writer).WriteByte
        - (*bufio.Writer).WriteString
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
    misspell:
      ignore-rules: [retrun] # a student's slip that the tests need
  exclusions:
    rules:
      - linters: [errcheck]
        source: "^\\s*defer " # closing a file that was only read, or removing a scratch file
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
formatters:
  enable: [gofmt]

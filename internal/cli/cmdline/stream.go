package cmdline

import (
	"bytes"
	"io"
	"os"

	"golang.org/x/term"

	"example.com/minic/errors"
	"example.com/minic/internal/text/display"
)

// A Stream is standard output or standard error. It remembers the first write that failed.
type Stream struct {
	file *os.File
	Err  error
}

// NewStream wraps a file.
func NewStream(file *os.File) *Stream { return &Stream{file: file} }

func (s *Stream) Write(p []byte) (n int, err error) {
	if s.Err == nil {
		n, s.Err = s.file.Write(p)
	}
	return n, s.Err
}

// IsTerminal reports whether a person is reading.
func (s *Stream) IsTerminal() bool { return term.IsTerminal(int(s.file.Fd())) }

// TextFormat returns the format for diagnostics: coloured only on a terminal that wants it.
func (s *Stream) TextFormat() errors.Format {
	if s.IsTerminal() && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" {
		return errors.ColorText
	}
	return errors.Text
}

// Show runs write, whose output holds a user's text. A file or a pipe gets it byte for byte, and a
// terminal gets its control characters spelt out.
func (s *Stream) Show(write func(io.Writer) error) error {
	if !s.IsTerminal() {
		return write(s)
	}
	var raw bytes.Buffer
	if err := write(&raw); err != nil {
		return err
	}
	_, err := io.WriteString(s, display.SafeLines(raw.String()))
	return err
}

// ShowText is Show for a string.
func (s *Stream) ShowText(text string) error {
	return s.Show(func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

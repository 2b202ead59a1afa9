package golden

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"

	"example.com/minic/parser"
)

// Update rewrites a case's goldens under dir from the reference, and reports whether any changed.
func Update(dir string, c Case) (changed bool, err error) {
	goldens, err := Reference(c.Program, parser.RecursiveDescent)
	if err != nil || maps.Equal(goldens, c.Goldens) {
		return false, err
	}
	for _, stage := range fileStages {
		file := filepath.Join(dir, filepath.FromSlash(c.Name)+"."+string(stage))
		if text, wanted := goldens[stage]; wanted {
			err = os.WriteFile(file, []byte(text), 0o666)
		} else if err = os.Remove(file); errors.Is(err, fs.ErrNotExist) {
			err = nil
		}
		if err != nil {
			return false, err
		}
	}
	return true, nil
}

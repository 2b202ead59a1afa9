// Slrgen writes everything that is generated: the SLR parser's tables, the rules in grammar.md,
// the docs' list of codes, and the descent parser's two variants. go generate runs it.
//
// Start reading at generate. With -check it writes nothing, and fails if a file is out of date.
package main

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"example.com/minic/internal/language"
)

const slrDir = "parser/internal/slr"

func main() {
	root := flag.String("root", ".", "the project's top `directory`")
	check := flag.Bool("check", false, "fail if a generated file is out of date")
	flag.Parse()
	if err := run(*root, *check); err != nil {
		fmt.Fprintln(os.Stderr, "slrgen:", err)
		os.Exit(1)
	}
}

func run(root string, check bool) error {
	files, err := generate(root)
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		path := filepath.Join(root, name)
		if old, err := os.ReadFile(path); err == nil && string(old) == files[name] {
			continue
		}
		if check {
			return fmt.Errorf("%s is out of date; run go generate ./spec", name)
		}
		if err := os.WriteFile(path, []byte(files[name]), 0o666); err != nil {
			return err
		}
	}
	return nil
}

// generate returns the contents of each generated file, by its path under root.
func generate(root string) (map[string]string, error) {
	grammars, err := language.Load()
	if err != nil {
		return nil, err
	}
	actions, err := readActions(filepath.Join(root, slrDir))
	if err != nil {
		return nil, err
	}
	files := map[string]string{}
	if files[slrDir+"/tables_gen.go"], err = tablesSource(grammars, actions); err != nil {
		return nil, err
	}
	if files[descentDir+"/trace_gen.go"], err = tracerSource(filepath.Join(root, descentDir)); err != nil {
		return nil, err
	}
	if files[descentDir+"/lenient_gen.go"], err = lenientSource(filepath.Join(root, descentDir)); err != nil {
		return nil, err
	}
	for name, sections := range docSections(grammars) {
		if files[name], err = fillSections(filepath.Join(root, name), sections); err != nil {
			return nil, err
		}
	}
	return files, nil
}

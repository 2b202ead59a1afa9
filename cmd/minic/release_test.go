// These tests hold minic to what each release did, as recorded in tests/release. The records have
// no -update: a failure here means that a course's scripts or stored files would break.
package main_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestReleasedFlags(t *testing.T) {
	eachRecord(t, "commands/flags.txt", func(t *testing.T, r record) {
		help, plain := r.succeed(t, "--help"), r.succeed(t)
		for _, line := range r.lines {
			flag, values := words(line)[0], words(line)[1:]
			if len(values) == 0 {
				r.succeed(t, flag)
			}
			for _, marked := range values {
				value := strings.Trim(marked, "[]")
				output := r.succeed(t, flag, value)
				if value == marked {
					continue
				}
				// Many values give the same output on a small input, so the help is asked too.
				if !regexp.MustCompile(flag + `[ ,].*\(default: ` + regexp.QuoteMeta(value) + `\)`).Match(help) {
					t.Errorf("the help does not give %s as the default of %s", value, flag)
				}
				if !bytes.Equal(output, plain) {
					t.Errorf("%s %s changes the output, but it was the default", flag, value)
				}
			}
		}
	})
}

func TestReleasedStatuses(t *testing.T) {
	eachRecord(t, "commands/statuses.txt", func(t *testing.T, r record) {
		for _, line := range r.lines {
			want, args := words(line)[0], words(line)[1:]
			t.Run(line, func(t *testing.T) {
				if got := r.run(t, args...); strconv.Itoa(got.status) != want {
					t.Errorf("exit status %d, want %s\n%s", got.status, want, got.stderr)
				}
			})
		}
	})
}

func TestReleasedFields(t *testing.T) {
	eachRecord(t, "commands/fields.txt", func(t *testing.T, r record) {
		got := shape{}
		if output := r.run(t); slices.Contains(r.args, "junit") {
			root := decode[element](t, xml.Unmarshal, output)
			got.add("", map[string]any{root.XMLName.Local: []any{root.asJSON()}})
		} else {
			got.add("", decode[any](t, json.Unmarshal, output))
		}
		for _, line := range r.lines {
			parts := strings.Fields(line)
			path, types, optional := parts[0], strings.Split(parts[1], "|"), parts[len(parts)-1] == "optional"
			switch {
			case len(got[path]) == 0:
				t.Errorf("%s is gone", path)
			case slices.ContainsFunc(got[path], func(name string) bool { return !slices.Contains(types, name) }):
				t.Errorf("%s is %v, want %s", path, slices.Compact(got[path]), parts[1])
			case !optional && got.sometimesLacks(path):
				t.Errorf("%s is sometimes left out", path)
			}
		}
	})
}

func TestReleasedGrammars(t *testing.T) {
	eachRecord(t, "grammars/answers.txt", func(t *testing.T, r record) {
		want := decode[map[string]any](t, json.Unmarshal, outcome{stdout: []byte(strings.Join(r.lines, "\n"))})
		got := decode[map[string]any](t, json.Unmarshal, r.run(t))
		// Below the top, keys are the grammar's symbols, so one more would be another answer.
		for field := range want {
			if !reflect.DeepEqual(got[field], want[field]) {
				t.Errorf("%s:\n got %v\nwant %v", field, got[field], want[field])
			}
		}
	})
}

func TestReleasedGoldens(t *testing.T) {
	type report struct {
		Passed int
		Tests  []struct{ Name, Stage, Status string }
	}
	eachRecord(t, "grading/marks.txt", func(t *testing.T, r record) {
		marks := decode[report](t, json.Unmarshal, r.run(t))
		got := []string{fmt.Sprintf("%d passed", marks.Passed)}
		for _, test := range marks.Tests {
			if test.Status != "passed" {
				got = append(got, test.Status+" "+test.Stage+" "+test.Name)
			}
		}
		if slices.Sort(got); !slices.Equal(got, r.lines) {
			t.Errorf("got:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(r.lines, "\n"))
		}
	})
}

// A record is a line "$ minic ARGS", and the lines below it, which say what the release did.
type record struct {
	dir   string
	args  []string
	lines []string
}

// eachRecord checks the records in every release's file of that name. Some commands write files,
// so each record gets a copy of the file's folder.
func eachRecord(t *testing.T, name string, check func(*testing.T, record)) {
	t.Parallel()
	paths, err := filepath.Glob("../../tests/release/v*/" + name)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no release has %s: %v", name, err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		sections := strings.Split(string(data), "\n$ minic")[1:]
		if err != nil || len(sections) == 0 {
			t.Fatalf("%s has no records: %v", path, err)
		}
		folder := filepath.Dir(path)
		for _, section := range sections {
			command, body, _ := strings.Cut(section, "\n")
			t.Run(filepath.Base(filepath.Dir(folder))+command, func(t *testing.T) {
				t.Parallel()
				r := record{t.TempDir(), words(command), strings.Split(strings.TrimSpace(body), "\n")}
				if err := os.CopyFS(r.dir, os.DirFS(folder)); err != nil {
					t.Fatal(err)
				}
				check(t, r)
			})
		}
	}
}

var wordPattern = regexp.MustCompile(`'([^']*)'|(\S+)`)

// words splits a line at the spaces outside single quotes.
func words(line string) (all []string) {
	for _, m := range wordPattern.FindAllStringSubmatch(line, -1) {
		all = append(all, m[1]+m[2])
	}
	return all
}

type outcome struct {
	status         int
	stdout, stderr []byte
}

// run runs the record's command with more arguments.
func (r record) run(t *testing.T, more ...string) outcome {
	t.Helper()
	args := slices.Concat(r.args, more)
	if slices.Contains(args, "--run") {
		if _, err := exec.LookPath("sh"); err != nil {
			t.Skip(err)
		}
	}
	var stdout, stderr bytes.Buffer
	command := exec.Command("minic", args...)
	command.Dir, command.Stdout, command.Stderr = r.dir, &stdout, &stderr
	if err := command.Run(); command.ProcessState == nil {
		t.Fatal(err)
	}
	return outcome{command.ProcessState.ExitCode(), stdout.Bytes(), stderr.Bytes()}
}

// succeed is run for a command that must exit with 0. It returns the standard output.
func (r record) succeed(t *testing.T, more ...string) []byte {
	t.Helper()
	got := r.run(t, more...)
	if got.status != 0 {
		t.Errorf("with %q: exit status %d\n%s", more, got.status, got.stderr)
	}
	return got.stdout
}

func decode[T any](t *testing.T, unmarshal func([]byte, any) error, output outcome) (document T) {
	t.Helper()
	if err := unmarshal(output.stdout, &document); err != nil {
		t.Fatalf("%v\n%s%s", err, output.stdout, output.stderr)
	}
	return document
}

// A shape has the type of each value in a JSON document, by paths such as .tests[].name.
type shape map[string][]string

func (s shape) add(path string, value any) {
	name := "null"
	switch value := value.(type) {
	case bool:
		name = "boolean"
	case float64:
		name = "number"
	case string:
		name = "string"
	case []any:
		name = "array"
		for _, item := range value {
			s.add(path+"[]", item)
		}
	case map[string]any:
		name = "object"
		for key, field := range value {
			s.add(path+"."+key, field)
		}
	}
	s[path] = append(s[path], name)
}

// sometimesLacks reports whether a field is in fewer than all of the objects that could hold it.
func (s shape) sometimesLacks(path string) bool {
	return !strings.HasSuffix(path, "[]") && len(s[path]) < len(s[path[:strings.LastIndex(path, ".")]])
}

// An element is any part of an XML document.
type element struct {
	XMLName    xml.Name
	Attributes []xml.Attr `xml:",any,attr"`
	Children   []element  `xml:",any"`
	Text       string     `xml:",chardata"`
}

// asJSON lets a shape describe XML too.
func (e element) asJSON() map[string]any {
	object := map[string]any{}
	for _, a := range e.Attributes {
		object["@"+a.Name.Local] = a.Value
		if n, err := strconv.Atoi(a.Value); err == nil {
			object["@"+a.Name.Local] = float64(n)
		}
	}
	for _, child := range e.Children {
		siblings, _ := object[child.XMLName.Local].([]any)
		object[child.XMLName.Local] = append(siblings, child.asJSON())
	}
	if strings.TrimSpace(e.Text) != "" {
		object["#text"] = e.Text
	}
	return object
}

package diff_test

import (
	"strings"
	"testing"

	"example.com/minic/internal/text/diff"
)

func TestUnified(t *testing.T) {
	lines := func(letters string) string { return strings.Join(strings.Split(letters, ""), "\n") + "\n" }
	for _, c := range []struct{ before, after, want string }{
		{"", "a\n", "@@ -0,0 +1,1 @@\n+a\n"},
		{"a", "a\n", "@@ -1,1 +1,1 @@\n-a\n\\ No newline at end of file\n+a\n"},
		{lines("abab"), lines("abbab"), "@@ -1,4 +1,5 @@\n a\n b\n+b\n a\n b\n"},
		{
			lines("abcdefghij"), lines("Xbcdefghi"),
			"@@ -1,4 +1,4 @@\n-a\n+X\n b\n c\n d\n@@ -7,4 +7,3 @@\n g\n h\n i\n-j\n",
		},
	} {
		if got := diff.Unified("old", "new", c.before, c.after); got != "--- old\n+++ new\n"+c.want {
			t.Errorf("%q to %q:\n%s", c.before, c.after, got)
		}
	}
	if got := diff.Unified("old", "new", "a\n", "a\n"); got != "" {
		t.Errorf("equal texts give %q", got)
	}
}

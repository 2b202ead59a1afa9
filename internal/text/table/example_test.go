package table_test

import (
	"bufio"
	"log"
	"os"

	"example.com/minic/internal/text/table"
)

// Each format escapes what it would take for markup or a formula.
func ExampleTable_Write() {
	t := table.Of([]string{"op", "name"}, [][]string{{"|", "or"}, {"+=", "add"}})
	w := bufio.NewWriter(os.Stdout)
	for _, format := range []table.Format{table.Text, table.Markdown, table.CSV, table.LaTeX} {
		t.Write(w, format)
	}
	if err := w.Flush(); err != nil {
		log.Fatal(err)
	}
	// Output:
	// op  name
	// --  ----
	// |   or
	// +=  add
	// | op | name |
	// |---|---|
	// | \| | or |
	// | += | add |
	// op,name
	// |,or
	// '+=,add
	// \begin{tabular}{|l|l|}
	// \hline
	// op & name \\
	// \hline
	// \textbar{} & or \\
	// += & add \\
	// \hline
	// \end{tabular}
}

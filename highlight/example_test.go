package highlight_test

import (
	"fmt"
	"log"
	"os"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/incremental"
)

func Example() {
	lx, err := grammars.Load("go")
	if err != nil {
		log.Fatal(err)
	}
	if err := highlight.HTML(os.Stdout, lx, []byte("return 1")); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <pre class="lexls"><code class="language-go"><span class="keyword">return</span> <span class="number">1</span></code></pre>
}

func ExampleTheme_Spans() {
	lx, _ := grammars.Load("go")
	theme, _ := highlight.LoadTheme("harbor")
	doc, _ := incremental.New(lx, []byte("a\nb\nc */\nd\ne"))
	change, _ := doc.Edit(3, 3, []byte("/*"))
	first, last := highlight.ChangedLines(doc, change)
	for line := first; line <= last; line++ {
		for span := range theme.Spans(doc, line) {
			fmt.Printf("%d %q %q\n", line, doc.AppendText(nil, span.Start, span.End), span.Style.Foreground)
		}
	}
	// Output:
	// 1 "b" ""
	// 1 "/*" "#7a8ca6"
	// 2 "c */" "#7a8ca6"
}

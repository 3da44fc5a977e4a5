package languages_test

import (
	"fmt"

	"github.com/lexls/lexls/conformance/languages"
	"github.com/lexls/lexls/corpus"
)

func Example() {
	json, _ := languages.Find("json")
	text := []byte(`{"a": null}`)
	verdicts, _ := json.Oracle.Judge([]corpus.File{{Text: text}})
	spans, _ := json.Expect(text, verdicts[0].Marks)
	for _, span := range spans {
		fmt.Printf("%s is a %s: %s\n", text[span.Start:span.End], span.Label, span.Accept)
	}
	// Output:
	// "a" is a key: name|string
	// null is a builtin: name|keyword
}

package goldmark

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/lexls/lexls/highlight"
)

// attributeOptions reads the braces of a fence, in the form that Hugo and goldmark-highlighting take.
// As Markdown has no errors, it passes over what it cannot read.
func attributeOptions(info []byte) (options []highlight.Option) {
	start := bytes.IndexByte(info, '{')
	if start < 0 {
		return nil
	}
	attributes, _ := parser.ParseAttributes(text.NewReader(info[start:]))
	if value, ok := attributes.Find([]byte("linenos")); ok && word(value) != "false" {
		options = append(options, highlight.WithLineNumbers())
	}
	marked, _ := attributes.Find([]byte("hl_lines"))
	list, ok := marked.([]any)
	if !ok {
		list = []any{marked}
	}
	for _, item := range list {
		for lines := range strings.FieldsSeq(word(item)) {
			from, to, isRange := strings.Cut(lines, "-")
			if !isRange {
				to = from
			}
			first, _ := strconv.Atoi(from)
			if last, _ := strconv.Atoi(to); 1 <= first && first <= last {
				options = append(options, highlight.WithMarkedLines(first, last))
			}
		}
	}
	return options
}

func word(value any) string {
	if text, ok := value.([]byte); ok {
		return string(text)
	}
	return fmt.Sprint(value)
}

package grammars

import (
	"os"
	"regexp"
	"slices"
	"testing"

	"github.com/lexls/lexls/lexer"
)

// The dialect is the one that the comment at the top of sql.lexls shows.
func TestSQLDialect(t *testing.T) {
	source, err := os.ReadFile("sql.lexls")
	if err != nil {
		t.Fatal(err)
	}
	var dialect []byte
	for _, line := range regexp.MustCompile(`(?m)^#   (.*\n)`).FindAllSubmatch(source, -1) {
		dialect = append(dialect, line[1]...)
	}
	lx, err := lexer.Compile("bigquery.lexls", dialect, lexer.WithResolver(Discover(Search{}).Resolve))
	if err != nil {
		t.Fatal(err)
	}

	text := []byte(`SELECT Qualify int64 int 'it\'s' # note`)
	var classes []string
	for token := range lx.Tokens(text) {
		if token.Kind != "space" {
			classes = append(classes, token.Class)
		}
	}
	want := []string{"keyword", "keyword", "type.defaultLibrary", "type.defaultLibrary", "string", "comment"}
	if !slices.Equal(classes, want) {
		t.Errorf("got %q, want %q", classes, want)
	}
}

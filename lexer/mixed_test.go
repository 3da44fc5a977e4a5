package lexer

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/scan/state"
)

const innerGrammar = `
space   = /[ \n]+/
name    = /[a-z]+/
call    = /[a-z]+/ followed by "("
first   = ^ "#"
bracket = /[(){}#]/
string  = "'" ! /[^']*'/
equals  = "=" -> push value
arrow   = "=->"
open    = "[" -> embed inner up to "]" eol
end     = "]" not after name
not     = "!" not followed by eof -> push value
open    = "<" (tag: /[a-z]+/) "." -> push long
mode value { after = /[a-z]+/ }
mode long {
  close = "/" $tag -> pop
  else -> take body
}`

func withInner(t *testing.T, source string) *Lexer {
	return compile(t, source, WithResolver(func(name, _ string) (string, []byte, bool) {
		return "inner.lexls", []byte(innerGrammar), name == "inner"
	}))
}

func TestLanguagesInsideLanguages(t *testing.T) {
	const template = "host inner\nmark = \"%\"\nvalue = \"$\" -> stand for \"x\"\nelse -> embed host"
	const balanced = "o = \"[\" -> embed inner balanced to \"}\" | \"!\" up to \";\"\nt = /./"
	long := strings.Repeat("a", state.MaxOpenText)
	for _, c := range []struct{ name, source, text, want string }{
		{"a string goes on after a mark", template, "'a%b%c' d", "string:'a mark:% string:b mark:% string:c' space:  name:d"},
		{"a token may end at the mark", template, "a% b", "name:a mark:% space:  name:b"},
		{"a colour does not depend on what follows a mark", template, "a%(", "name:a mark:% bracket:("},
		{"an action does", template, "!%a", "not:! mark:% after:a"},
		{"a host reads on in its line", template, "%#%#", "mark:% first:# mark:% bracket:#"},
		{"a capture spans a mark", template, "<a%b./a/ab", "open:<a mark:% open:b. body:/a close:/ab"},
		{"a mark stands in a capture", template, "<a$./a/ax", "open:<a value:$ open:. body:/a close:/ax"},
		{"a capture that began long ago is empty", template, "<" + long + "%.b/", "open:<" + long + " mark:% open:. body:b close:/"},
		{"a search backs up across a mark", template, "=-%=a", "arrow:=- mark:% error:= after:a"},
		{"and across what that stands for", template, "=-$a", "arrow:=- value:$ after:a"},
		{"an end does not see the marks", template, "[a]%b", "open:[ name:a end:] mark:% name:b"},
		{"a host has no errors", template, "?'", "error:? string:'"},
		{"no host", "host none\nmark = \"%\"\nelse -> embed host", "a\r\nb%c", "text:a\r\n text:b mark:% text:c"},
		{"switch starts afresh", "mark = \"%\" -> switch main\nelse -> embed inner", "'a%b", "string:'a mark:% name:b"},
		{"pop all does not", "mark = \"%\" -> pop all\nelse -> embed inner", "'a%b'", "string:'a mark:% string:b'"},
		{"a guest gives way to a queued mode", "q = \"%\" -> queue m\nelse -> embed inner\nmode m { d = \"d\" -> pop }", "%'a\ndb'", "q:% string:'a\n d:d string:b'"},
		{"a line end in an embedding fires the queue", "o = \"[\" -> queue m, embed inner up to \"]\"\nc = \"]\"\nmode m { d = \"]\" }", "[a\nb]", "o:[ name:a space:\n name:b d:]"},
		{"a balanced end", balanced, "[{'}'}(}a", "o:[ bracket:{ string:'}' bracket:} bracket:( t:} t:a"},
		{"an end that is no bracket", balanced, "[{!a", "o:[ bracket:{ t:! t:a"},
		{"a pushed mode holds an end back", balanced, "[<a.}/a}", "o:[ open:<a. body:} close:/a t:}"},
		{"the limit always ends it", balanced, "['};a", "o:[ !string:'} t:; t:a"},
		{"parts act once", "x = (a = \"a\") \"-\" (b = \"b\") -> push m\nmode m { y = \"a\" after x -> pop }", "a-baa-b", "a:a x:- b:b y:a a:a x:- b:b"},
		{"a preferred rule beats a cut", "s = \"'\" ! /[a-z]*'/\nprefer q = \"'a\"\nx = \"b\"", "'ab'b'", "q:'a x:b s:'b'"},
		{"all conditions must hold", "x = \"a\" followed by /[bc]/ not followed by \"c\"\ny = /./", "abac", "x:a y:b y:a y:c"},
	} {
		if got := dump(withInner(t, c.source), c.text); got != c.want {
			t.Errorf("%s:\ngot  %q\nwant %q", c.name, got, c.want)
		}
	}
}

func TestAFenceClosesBehindAPrefix(t *testing.T) {
	lx := compile(t, "prefix = ^ \"> \"\nelse -> embed markdown", WithResolver(resolveBuiltIn))
	for _, indent := range []string{"", "  "} {
		text := "> - a\n>  \n> " + indent + "```json\n> " + indent + "1\n> " + indent + "```\n> # H"
		if got := dump(lx, text); !strings.Contains(got, "number:1") || !strings.HasSuffix(got, "heading:# heading: H") {
			t.Errorf("%q", got)
		}
	}
}

func TestALibraryOfTheBaseLeavesAGrammarsOwnKindAlone(t *testing.T) {
	lx := compile(t, "extends json\nconflict-marker = \"@\"\nq = \"?\" after number", WithResolver(resolveBuiltIn))
	if got, want := dump(lx, "1?1@?"), "number:1 q:? number:1 conflict-marker:@ !error:?"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAHostForgetsAContextThatItsRulesIgnore(t *testing.T) {
	lx := withInner(t, "o = \"%\" -> push m\nelse -> embed inner\nmode m {\nx = \"1\"\ny = \"2\" after x\nelse -> pop\n}")
	last := func(text string) (s State) {
		for batch := range lx.Records([]byte(text)) {
			s = batch[len(batch)-1].Shape.Next
		}
		return s
	}
	if last("%1 a") != last("%12 a") {
		t.Error("the states differ")
	}
}

func TestARescanInsideAMatchStaysInItsText(t *testing.T) {
	lx := compile(t, `x = (a = "a") (b = "bb") (c = "cc")`)
	var from Restart
	for batch := range lx.Records([]byte("abbcc")) {
		from = Restart{Start: batch[0].End, State: batch[0].Shape.Next}
	}
	var ends []int
	for batch := range lx.Rescan(bytes.NewReader([]byte("abbc")), from) {
		for _, r := range batch {
			ends = append(ends, r.End)
		}
	}
	if !slices.Equal(ends, []int{3, 4}) {
		t.Errorf("tokens end at %v", ends)
	}
}

func TestClassesIncludeThoseOfParts(t *testing.T) {
	if got := compile(t, `space = (keyword = "def") " "`).Classes(); !slices.Equal(got, []string{"keyword"}) {
		t.Errorf("got %q", got)
	}
}

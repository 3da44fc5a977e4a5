package highlight

import (
	"bytes"
	"cmp"
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/lexls/lexls/lexer"
)

// PygmentsClasses yields each token of text with its short class in Pygments and chroma, such as "kd" or "s2".
// White space and prose have the class "", and an invalid token that has no other has "err".
func PygmentsClasses(lx *lexer.Lexer, text []byte) iter.Seq2[lexer.Token, string] {
	return func(yield func(lexer.Token, string) bool) {
		rules := pygmentsCaches.Get().(*typeCache[pygmentsRule])
		for token := range orPlainText(lx).Tokens(text) {
			slot := rules.slot(token.Type)
			if slot.typ != token.Type {
				rules.fill(token.Type, pygmentsRuleFor)
			}
			class := slot.value.class
			if slot.value.choose != nil {
				class = slot.value.choose(text[token.Start:token.End])
			}
			if !yield(token, class) {
				break
			}
		}
		if len(rules.all) <= maxKept {
			pygmentsCaches.Put(rules)
		}
	}
}

var pygmentsCaches = sync.Pool{New: func() any { return new(typeCache[pygmentsRule]) }}

// A pygmentsRule gives the tokens of a type one class, or lets their text choose.
// Pygments tells apart what lexls's classes do not, such as "import" from "if".
type pygmentsRule struct {
	class  string
	choose classChooser
}

type classChooser func(text []byte) string

func pygmentsRuleFor(t *lexer.Type) pygmentsRule {
	if t.Class == "" && t.Invalid {
		return pygmentsRule{class: "err"}
	}
	habits := habitsOf(t.Language)
	words := strings.Split(t.Class, ".")
	class, ok := habits.classFor(t.Kind, words)
	if !ok {
		class = usualClass(words)
	}
	switch class {
	case "k", "kt", "nb":
		if table := habits.wordClasses(); len(table) > 0 {
			return pygmentsRule{choose: func(word []byte) string { return cmp.Or(table[string(word)], class) }}
		}
	case "o":
		return pygmentsRule{choose: operatorClass}
	case "s":
		return pygmentsRule{choose: stringClass}
	case "m":
		return pygmentsRule{choose: numberClass}
	case "c":
		return pygmentsRule{choose: commentClass}
	case "":
		if !ok && !slices.Contains(proseKinds, t.Kind) {
			return pygmentsRule{choose: plainClass}
		}
	}
	return pygmentsRule{class: class}
}

// proseKinds are what grammars call text that is no code.
var proseKinds = []string{"space", "newline", "indent", "text", "word", "raw", "error"}

// usualClasses goes from the general to the special: the last that applies counts.
var usualClasses = []struct{ selectors, class string }{
	{"keyword", "k"}, {"modifier", "kd"}, {"operator", "o"}, {"comment", "c"}, {"string", "s"}, {"number", "m"},
	{"regexp", "sr"}, {"macro", "cp"}, {"decorator", "nd"}, {"label", "nl"}, {"namespace", "nn"},
	{"function method event", "nf"}, {"type class enum interface struct typeParameter", "n"},
	// Styles make much of "nc", often by a bold underline, since it is only where a type is declared.
	{"type.declaration class.declaration enum.declaration interface.declaration struct.declaration", "nc"},
	{"variable", "nv"}, {"parameter", "n"}, {"property", "py"}, {"enumMember variable.readonly", "no"},

	{"defaultLibrary", "nb"}, {"type.defaultLibrary", "kt"}, {"variable.defaultLibrary", "bp"},
	{"variable.readonly.defaultLibrary", "kc"},
	{"tag", "nt"}, {"attribute", "na"}, {"punctuation", "p"}, {"escape", "se"},
	{"string.documentation", "sd"}, {"link", "na"}, {"variable.deprecated deleted", "gd"}, {"inserted", "gi"},
	{"emphasis", "ge"}, {"strong", "gs"}, {"comment.documentation", "c"}, {"heading", "gh"},
	{"debug", "c"}, {"info", "gi"}, {"warning", "gs"}, {"error conflict", "gr"},
}

func usualClass(words []string) string {
	for _, usual := range slices.Backward(usualClasses) {
		if selects(usual.selectors, words) {
			return usual.class
		}
	}
	return ""
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' || c >= 0x80 }

func plainClass(text []byte) string {
	switch c := text[0]; {
	case c <= ' ' || c == '\\':
		return ""
	case isLetter(c) || c == '$' || '0' <= c && c <= '9':
		return "n"
	}
	return "p"
}

func operatorClass(text []byte) string {
	if isLetter(text[0]) {
		return "ow"
	}
	return "o"
}

func stringClass(text []byte) string {
	switch text[0] {
	case '"':
		return "s2"
	case '\'':
		return "s1"
	}
	return "s"
}

func numberClass(text []byte) string {
	if len(text) > 2 && text[0] == '0' {
		switch text[1] | 0x20 {
		case 'x':
			return "mh"
		case 'b':
			return "mb"
		case 'o':
			return "mo"
		}
	}
	if bytes.ContainsAny(text, ".eE") {
		return "mf"
	}
	return "mi"
}

func commentClass(text []byte) string {
	switch {
	case bytes.HasPrefix(text, []byte("#!")):
		return "ch"
	case bytes.HasPrefix(text, []byte("/*")), bytes.IndexByte(text, '\n') >= 0:
		return "cm"
	}
	return "c1"
}

// pygmentsLooks says which class of a theme each of Pygments' looks like, for its style sheet.
var pygmentsLooks = []struct{ classes, like string }{
	{"k kd kn kp kr ow", "keyword"}, {"kt", "type.defaultLibrary"}, {"kc", "variable.readonly.defaultLibrary"},
	{"o", "operator"}, {"c c1 ch cm cs", "comment"}, {"cp fm", "macro"}, {"sd", "string.documentation"},
	{"s s1 s2 sa sb sc sh ss sx dl cpf l", "string"}, {"se si ni", "string.escape"}, {"sr", "regexp"},
	{"m mb mf mh mi mo il ld", "number"}, {"nd", "decorator"}, {"nl", "label"}, {"nn", "namespace"},
	{"nf", "function"}, {"nc ne", "class"}, {"nv vc vg vi vm", "variable"}, {"py", "property"},
	{"no", "variable.readonly"}, {"nb", "function.defaultLibrary"}, {"bp", "variable.defaultLibrary"},
	{"nt", "keyword.tag"}, {"na", "property.attribute"}, {"gd", "comment.deleted"}, {"gi", "string.inserted"},
	{"ge", "variable.emphasis"}, {"gs", "variable.strong"}, {"gh gu", "keyword.heading"}, {"gp", "operator.punctuation"},
	{"gr", "keyword.error"}, {"err", "error.invalid"},
}

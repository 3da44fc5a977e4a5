package languages

import (
	"github.com/pelletier/go-toml/v2/unstable"

	"github.com/lexls/lexls/corpus"
)

var toml = &Language{
	Name:    "toml",
	Invalid: `a = "b`,
	Chroma:  "toml",
	Oracle:  &Oracle{Name: "go-toml", lex: lexTOML},
	Sources: []corpus.Source{corpus.Debian(rustSources, `(\.toml|/Cargo\.lock)$`)},
	QuickSources: []corpus.Source{
		corpus.Debian("librust-proc-macro2-dev", `\.toml$`),
		corpus.Debian("librust-syn-dev", `\.toml$`),
		corpus.GoModule(Module, "github.com/pelletier/go-toml/v2", `^(benchmark/)?[^/]*\.toml$`),
	},
	Rules: map[string]rule{
		"bare-key": {Accept: name},
		"date":     {Accept: number | str | name},
	},
	Builtin:  "true false",
	Brackets: "[{",
	Quotes:   `"'`,
}

var tomlLabels = map[unstable.Kind]string{
	unstable.Comment:       "comment",
	unstable.Key:           "key",
	unstable.String:        "string",
	unstable.Bool:          "keyword",
	unstable.Float:         "number",
	unstable.Integer:       "number",
	unstable.LocalDate:     "date",
	unstable.LocalTime:     "date",
	unstable.LocalDateTime: "date",
	unstable.DateTime:      "date",
}

func lexTOML(text []byte) ([]Mark, error) {
	parser := unstable.Parser{KeepComments: true}
	parser.Reset(text)
	var marks []Mark
	for parser.NextExpression() {
		// A comment at the end of the line is the expression's sibling.
		for node := parser.Expression(); node != nil; node = node.Next() {
			marks = appendTOML(marks, text, node)
		}
	}
	return marks, parser.Error()
}

func appendTOML(marks []Mark, text []byte, node *unstable.Node) []Mark {
	if label, ok := tomlLabels[node.Kind]; ok {
		start, end := int(node.Raw.Offset), int(node.Raw.Offset+node.Raw.Length)
		if label == "key" && text[start] != '"' && text[start] != '\'' {
			label = "bare-key"
		}
		if label == "comment" && text[end-1] == '\r' {
			end--
		}
		marks = append(marks, Mark{start, end, label})
	}
	for children := node.Children(); children.Next(); {
		marks = appendTOML(marks, text, children.Node())
	}
	return marks
}

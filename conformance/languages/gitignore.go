package languages

import "github.com/lexls/lexls/corpus"

var gitignore = &Language{
	Name:     "gitignore",
	Sources:  []corpus.Source{corpus.DebianSource("git", `/\.gitignore$`), corpus.DebianSource("tomcat10", `/\.gitignore$`)},
	Slow:     true,
	Brackets: "([{",
	Quotes:   `"'`,
}

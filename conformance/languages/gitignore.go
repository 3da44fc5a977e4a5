package languages

import "github.com/lexls/lexls/corpus"

var gitignore = &Language{
	Name:     "gitignore",
	Sources:  []corpus.Source{corpus.DebianSource("git", `/\.gitignore$`), corpus.DebianSource("tomcat10", `/\.gitignore$`)},
	Slow:     true,
	Brackets: "([{",
	Quotes:   `"'`,
}

var gitattributes = &Language{
	Name:     "gitattributes",
	Sources:  []corpus.Source{corpus.DebianSource("git", `/\.gitattributes$`), corpus.DebianSource("ocaml", `/\.gitattributes$`)},
	Slow:     true,
	Brackets: "([{",
	Quotes:   `"'`,
}

var codeowners = &Language{
	Name:     "codeowners",
	Sources:  []corpus.Source{corpus.DebianSource("gnustep-base", `/CODEOWNERS$`), corpus.Debian("rust-src", `/CODEOWNERS$`)},
	Slow:     true,
	Brackets: "([{",
	Quotes:   `"'`,
}

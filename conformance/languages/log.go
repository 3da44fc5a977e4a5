package languages

import "github.com/lexls/lexls/corpus"

var log = &Language{
	Name:     "log",
	Sources:  []corpus.Source{corpus.PackageLogs},
	Brackets: "([{",
	Quotes:   `"'`,
}

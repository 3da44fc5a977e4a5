package languages

import "github.com/lexls/lexls/corpus"

// The files are the messages that Git's tests expect of `git mailinfo`.
var gitcommit = &Language{
	Name:     "gitcommit",
	Sources:  []corpus.Source{corpus.DebianSource("git", `/t/t5100/[^/]*msg[^/]*$`)},
	Slow:     true,
	Brackets: "([{",
	Quotes:   `"'`,
}

package languages

import "github.com/lexls/lexls/corpus"

const makefiles = `(^|/)((GNUm|M)akefile(\.[a-z]+)?|Kbuild)$|\.(mk|make)$`

var makefile = &Language{
	Name:   "makefile",
	Chroma: "makefile",
	Sources: []corpus.Source{
		corpus.Debian("gnustep-make", makefiles),
		corpus.Debian("cdbs", makefiles),
		corpus.Debian("arduino-mk", makefiles),
		corpus.Debian("linux-kbuild-6.1", makefiles),
		corpus.Debian("postgresql-client-15", makefiles),
		corpus.Debian("latex-make", makefiles),
		corpus.Debian("ansible", makefiles),
	},
	QuickSources: []corpus.Source{corpus.Debian("cdbs", makefiles), corpus.Debian("arduino-mk", makefiles)},
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"$(", "${", "$$("},
}

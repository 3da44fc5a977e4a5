package languages

import (
	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

// Nearly all differences are in packages that use $ or \verb as mere text, where the parser is often wrong too.
var latex = &Language{
	Name:   "latex",
	Chroma: "tex",
	Oracle: unifiedLaTeX(),
	Sources: []corpus.Source{
		corpus.DebianSource("glpk", `\.tex$`),
		corpus.DebianSource("libtomcrypt", `\.tex$`),
		corpus.Debian("texlive-latex-base", `\.(sty|cls|tex)$`),
		corpus.Debian("sphinx-common", `\.(sty|cls)$`),
	},
	Slow:      true,
	AnyText:   true,
	Tolerance: 3,
	Embeds:    true,
	Rules: map[string]rule{
		"comment":        {Accept: comment, Shape: colour},
		"command":        {Accept: name | keyword, Shape: colour},
		"escape":         {Accept: str, Shape: colour},
		"text":           {Accept: plain | name | keyword, Shape: colour},
		"maths":          {Accept: str | name, Shape: colour},
		"verbatim":       {Accept: str | embedded, Shape: colour},
		compare.GapLabel: {Accept: compare.Any &^ comment, Shape: colour},
	},
	Brackets: "([{",
	Quotes:   "$",
}

func unifiedLaTeX() *Oracle {
	var packages []string
	for _, part := range []string{"pegjs", "match", "print-raw"} {
		packages = append(packages, "@unified-latex/unified-latex-util-"+part+"@1.8.4")
	}
	oracle := nodeOracle("latex.cjs", inUTF16, packages)
	oracle.Name = "unified-latex 1.8.4"
	return oracle
}

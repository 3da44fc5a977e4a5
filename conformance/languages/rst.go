package languages

import (
	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

var rst = &Language{
	Name:   "rst",
	Chroma: "rst",
	Oracle: pythonLibraryOracle("Docutils", "rst.py", []string{"python3-docutils", "python3-roman"}),
	Sources: []corpus.Source{
		corpus.Debian("python3.11-doc", `\.rst\.txt$`),
		corpus.Debian("cmake-data", `\.rst$`),
		corpus.Debian("docutils-doc", `/docs/.*\.txt$`),
	},
	Slow:      true,
	Tolerance: 1,
	Invalid:   "a\nb\n  c\n",
	Embeds:    true,
	Rules: map[string]rule{
		"comment":        {Accept: comment, Shape: colour},
		"text":           {Accept: plain | operator, Shape: colour},
		"heading":        {Accept: keyword, Shape: colour},
		"code":           {Accept: str | embedded, Shape: colour},
		"doctest":        {Accept: str | name, Shape: colour},
		"styled":         {Accept: name, Shape: colour},
		"link":           {Accept: name | str, Shape: colour}, // a reference or a role
		compare.GapLabel: {Accept: compare.Any &^ (comment | str | embedded), Shape: colour},
	},
	Brackets: "([{<",
	Quotes:   "`*|",
}

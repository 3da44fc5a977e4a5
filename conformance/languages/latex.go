package languages

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

// The differences are in packages, whose definitions hold half a formula or a \verb with no text.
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
	Tolerance: 1,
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
	return &Oracle{Name: "unified-latex 1.8.4", judge: func(files []corpus.File) ([]Verdict, error) {
		return nodeOracle("latex.cjs", inUTF16, packages, verbatimNames(files)...).Judge(files)
	}}
}

// The ways in which fancyvrb, listings, tcolorbox, minted and xparse declare verbatim text.
var (
	verbatimEnvironment = regexp.MustCompile(`\\(?:(?:Define|Custom)VerbatimEnvironment|lstnewenvironment|newtcblisting)\{(\w+)\}`)
	verbatimCommand     = regexp.MustCompile(`\\NewDocumentCommand\{?(\\\w+)\}?\{v\}`)
	mintedShortcut      = regexp.MustCompile(`\\newmint(ed|inline)(?:\[(\w+)\])?\{(\w+)\}`)
)

// verbatimNames lists the verbatim environments and commands that the parser has to be told of.
func verbatimNames(files []corpus.File) []string {
	names := []string{"Verbatim", "BVerbatim"}
	for _, file := range files {
		text := string(file.Text)
		for _, found := range append(verbatimEnvironment.FindAllStringSubmatch(text, -1), verbatimCommand.FindAllStringSubmatch(text, -1)...) {
			names = append(names, found[1])
		}
		for _, found := range mintedShortcut.FindAllStringSubmatch(text, -1) {
			if name, language := found[2], found[3]; found[1] == "ed" {
				names = append(names, cmp.Or(name, language+"code"))
			} else {
				names = append(names, `\`+cmp.Or(name, language+"inline"))
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

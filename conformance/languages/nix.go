package languages

import "github.com/lexls/lexls/corpus"

// Shiki reads on past the end of /***/, loses its way after an escaped line end, and misses the path in ./${name}.
var nix = &Language{
	Name:      "nix",
	Chroma:    "nix",
	Oracle:    shikiOpinion("nix"),
	Sources:   []corpus.Source{nixSources()},
	Tolerance: 6,
	Slow:      true,
	Brackets:  "([{",
}

// nixSources leaves out the files that must not parse, since a second opinion rejects none.
func nixSources() corpus.Source {
	source := corpus.DebianSource("nix", `\.nix$`)
	source.Except = `/parse-fail-`
	return source
}

package languages

import "github.com/lexls/lexls/corpus"

const yamlFiles = `\.ya?ml$`

var yamlOfGoModules = []corpus.Source{
	corpus.GoModule(Module, "github.com/alecthomas/chroma/v2", yamlFiles),
	corpus.GoModule(Module, "github.com/pelletier/go-toml/v2", yamlFiles),
	corpus.GoModule(Module, "github.com/yuin/goldmark", yamlFiles),
	corpus.GoModule(Module, "mvdan.cc/sh/v3", yamlFiles),
}

var yaml = &Language{
	Name:         "yaml",
	Chroma:       "yaml",
	Oracle:       nodeOracle("yaml.cjs", inUTF16, []string{"yaml@2.9.1"}),
	Sources:      append([]corpus.Source{corpus.Debian("ansible", yamlFiles), corpus.Debian(rustSources, yamlFiles)}, yamlOfGoModules...),
	QuickSources: append([]corpus.Source{corpus.Debian("ansible-core", yamlFiles)}, yamlOfGoModules...),
	Tolerance:    1,
	Rules: map[string]rule{
		"key":        {Accept: name | keyword, Shape: pieces},
		"quoted-key": {Accept: name | str, Shape: pieces},
		"scalar":     {Accept: str | plain, Shape: colour},
		"constant":   {Accept: keyword | name},
		// A plain scalar that YAML 1.1 reads as a boolean, a number or a date, and 1.2 as a string.
		"ambiguous": {Accept: str | plain | keyword | name | number, Shape: colour},
		"property":  {Accept: name | keyword, Shape: pieces}, // an anchor, an alias or a tag
		"marker":    {Accept: plain | operator | keyword | name | str | number, Shape: pieces},
	},
	Brackets: "[{",
}

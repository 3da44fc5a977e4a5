package languages

import "github.com/lexls/lexls/corpus"

const jinjaFiles = `\.(j2|jinja2?)$`

var jinjaOfSmallPackages = []corpus.Source{
	corpus.Debian("ansible-core", jinjaFiles),
	corpus.Debian("python3-nbconvert", `\.(html|js|md|rst|py)\.j2$`), // its LaTeX templates have other marks
	corpus.Debian("sphinx-common", `/themes/.*\.html$|_t$`),
}

var jinja = &Language{
	Name:    "jinja",
	Invalid: `a {{ "b }} c`,
	Chroma:  "jinja",
	Oracle:  templateOracle("Environment.lex", "jinja", "python3-jinja2", "python3-markupsafe"),
	Sources: append([]corpus.Source{
		corpus.Debian("ansible", jinjaFiles),
		corpus.Debian("cloud-init", `\.tmpl$`).StartingWith(`## template: ?jinja`),
		corpus.Debian("jupyterhub", `/templates/.*\.html$`),
		corpus.Debian("lava-server", jinjaFiles),
		corpus.Debian("mkdocs-material", `\.html$`),
		corpus.Debian("pelican", jinjaFiles+`|/templates/.*\.html$`),
	}, jinjaOfSmallPackages...),
	QuickSources: jinjaOfSmallPackages,
	Host:         hostByName("jinja"),
	Rules:        templateRules,
	Contextual:   "as import with without context ignore missing recursive scoped required true false none True False None",
	Brackets:     "([{",
	Openers:      []string{"{{", "{%"},
	LongComment:  "{#",
}

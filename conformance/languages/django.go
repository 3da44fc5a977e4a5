package languages

import "github.com/lexls/lexls/corpus"

var djangoOfSmallPackages = []corpus.Source{
	corpus.Debian("python3-django", `/templates/.*\.html$`),
	corpus.Debian("python3-djangorestframework", `/templates/.*\.html$`),
}

var django = &Language{
	Name:    "django",
	Invalid: `a {{ "b }} c`,
	Chroma:  "django",
	Oracle:  templateOracle("DebugLexer", "django", "python3-django", "python3-asgiref", "python3-tz"),
	Sources: append([]corpus.Source{
		corpus.Debian("freedombox", `/templates/.*\.html$`),
		corpus.Debian("lava-server", `/templates/.*\.html$`),
		corpus.Debian("python3-django-allauth", `/templates/.*\.html$`),
		corpus.Debian("python3-django-crispy-forms", `/templates/.*\.html$`),
		corpus.Debian("python3-django-horizon", `/templates/.*\.html$`),
		corpus.Debian("python3-django-hyperkitty", `/templates/.*\.html$`),
		corpus.Debian("python3-django-postorius", `/templates/.*\.html$`),
	}, djangoOfSmallPackages...),
	QuickSources: djangoOfSmallPackages,
	Host:         always("html"),
	Rules:        templateRules,
	Contextual:   "as by from with only reversed silent on off count context asvar trimmed noop True False None",
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"{{", "{%", "{#"},
}

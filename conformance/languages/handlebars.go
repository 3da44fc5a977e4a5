package languages

import (
	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

const handlebarsFiles = `\.(hbs|handlebars)$`

var handlebars = &Language{
	Name:   "handlebars",
	Chroma: "handlebars",
	Oracle: joiningRuns(nodeOracle("handlebars.cjs", inUTF16, []string{"@handlebars/parser@2.2.4"})),
	Sources: []corpus.Source{
		corpus.NPM("typedoc-default-themes@0.12.10", handlebarsFiles),
		corpus.NPM("ember-bootstrap@6.7.0", handlebarsFiles),
		corpus.NPM("ember-models-table@5.7.1", handlebarsFiles),
		corpus.NPM("ember-paper@1.0.0", handlebarsFiles),
		corpus.NPM("ember-cli-addon-docs@5.2.0", handlebarsFiles),
		corpus.NPM("@hashicorp/design-system-components@2.15.0", handlebarsFiles),
		corpus.NPM("@tryghost/shared-theme-assets@2.7.5", handlebarsFiles),
	},
	QuickSources: []corpus.Source{corpus.NPM("ember-bootstrap@6.7.0", handlebarsFiles)},
	Invalid:      `{{ "a }}`,
	Rules: map[string]rule{
		"mark":  templateRules["mark"],
		"block": {Accept: keyword}, // the name after {{# or {{/
		// Any other part of a path, which may share its token with the rest.
		"word": {Accept: name | keyword, Shape: compare.Cover},
	},
	Host:     hostOrHTML("handlebars"),
	Brackets: "([{",
	Openers:  []string{"{{", "{{#"},
}

// A name that holds a brace is not followed.
var mustache = &Language{
	Name:   "mustache",
	Chroma: "handlebars",
	Oracle: nodeOracle("mustache.cjs", inUTF16, []string{"mustache@4.2.0"}),
	Sources: []corpus.Source{
		corpus.NPM("openapi-codegen@2.2.2", `\.mustache$`),
		corpus.NPM("ng-swagger-gen@2.3.1", `\.mustache$`),
	},
	Slow:      true,
	Tolerance: 1,
	Invalid:   "{{#a}}",
	Rules: map[string]rule{
		"marks":    {Accept: name | plain, Shape: colour}, // with the space beside them
		"section":  {Accept: keyword, Shape: pieces},
		"tag-name": {Accept: name, Shape: pieces},
	},
	Host:     hostOrHTML("mustache"),
	Brackets: "([{",
	Openers:  []string{"{{", "{{#"},
}

// joiningRuns makes an oracle join the pieces into which it cuts the host's text.
func joiningRuns(oracle *Oracle) *Oracle {
	oracle.refine = func(_ []byte, marks []Mark) ([]Mark, error) { return joinRuns(marks), nil }
	return oracle
}

// hostOrHTML is [hostByName] for a template language whose host is HTML by default.
func hostOrHTML(template string) func(path string) string {
	return func(path string) string {
		if host := hostByName(template)(path); host != "none" {
			return host
		}
		return "html"
	}
}

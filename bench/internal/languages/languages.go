// Package languages says which real files each built-in language is timed on, and keeps a copy of them.
package languages

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/corpus"
)

// A Language is a built-in grammar, and the rule for which files are in it.
type Language struct {
	Name   string
	Chroma string // chroma's name for it, if that is another

	pattern, firstLine string // as in a [corpus.Source]
	bytes              int    // 0 for Size
	largest            int    // the limit on a file's size, where the usual one leaves less than Enough
	// elsewhere replaces the projects, where they have no such files.
	elsewhere []corpus.Source
	// local is files of this machine. They are few, so both draws take them all.
	local []corpus.Source
}

const (
	// Size is how much of each language is drawn, where the projects have enough.
	Size = 3_000_000
	// Enough is the least that a figure should rest on. Where a half has less, the draw takes from both.
	Enough = 2_000_000
	// GoSize is how much is drawn of Go.
	GoSize = 10_000_000
)

// All lists the languages in the order of the tables.
var All = []*Language{
	Go,
	{Name: "json", pattern: `\.json$|\.min\.(js|css)\.map$`},
	{Name: "python", pattern: `\.py$`},
	{Name: "javascript", pattern: `\.([cm]?js|jsx)$`},
	{Name: "typescript", pattern: `\.ts$`},
	{Name: "tsx", pattern: `\.tsx$`},
	{Name: "c", pattern: `\.c$`},
	{Name: "cpp", pattern: `\.(cc|cpp|cxx|hpp|tcc)$`},
	{Name: "rust", pattern: `\.rs$`},
	{Name: "java", pattern: `\.java$`},
	{Name: "sql", Chroma: "postgresql", pattern: `\.sql$`},
	{Name: "css", pattern: `\.css$`},
	{Name: "html", pattern: `\.html$`},
	{Name: "xml", pattern: `\.(xml|xsl|xsd|svg)$`},
	{Name: "lua", pattern: `\.lua$`},
	{Name: "yaml", pattern: `\.ya?ml$`},
	{Name: "toml", pattern: `(\.toml|/Cargo\.lock)$`},
	{Name: "shell", pattern: `\.(ba)?sh$|/(s?bin|git-core|completions|heartbeat)/[^./]+$`, firstLine: `#!.*\b(ba)?sh\b|#.*-\*- shell-script`},
	{Name: "markdown", pattern: `\.md$`},
	jinja, django, goTemplate, goHTML, helm,
	{Name: "php", Chroma: "phtml", pattern: `\.(php|phtml)$`, elsewhere: phpProjects()},
	{Name: "ini", pattern: `\.(ini|desktop|service|socket|timer|target|network)$|/php\.ini-\w+$`},
	{
		Name: "dockerfile", Chroma: "docker", pattern: `/(Docker|Container)file(\.[a-z]+)?$|\.Dockerfile$`,
		elsewhere: append(debian("rust-web-src rust-src ansible golang-github-openshift-imagebuilder-dev golang-github-docker-docker-dev"),
			each(corpus.DebianSource, "cmake golang-github-containers-buildah grpc")...),
	},
	{
		Name: "makefile", pattern: `/((GNUm|M)akefile(\.[a-z]+)?|Kbuild)$|\.(mk|make)$`,
		elsewhere: append(npm("ffi-napi@4.0.3"), debian(`gnustep-make cdbs arduino-mk linux-kbuild-6.1 postgresql-client-15 latex-make
			ansible gnulib libcurl4-doc rust-src bmake mk-configure zmk`)...),
	},
	{Name: "vue", pattern: `\.vue$`, elsewhere: npm(vuePackages)},
	{Name: "svelte", pattern: `\.svelte$`, elsewhere: npm(sveltePackages)},
	{
		Name: "log", Chroma: "plaintext", pattern: `/testsuite/\d+\.out$`,
		elsewhere: []corpus.Source{corpus.Debian("pcp-testsuite", "")},
		local:     []corpus.Source{corpus.PackageLogs},
	},
	ruby, erb, ejs, perl,
	csharp, kotlin, swift, objectiveC, dart, zig,
	scala, groovy, haskell, ocaml, ocamlyacc, elixir, eex,
	zsh, powerShell, batch, console, rLanguage, dotenv,
	scss, less, blade, handlebars, mustache, liquid, graphql, json5,
	cmake, hcl, nix, protobuf, goMod, nginx, javaProperties, gitignore, gitattributes, codeowners,
	diff, mysql, tsql, sqlite, csv, tsv, csvSemicolon, rst, latex, gettext,
}

// Go is also the text of the peers that know no other language.
var Go = &Language{Name: "go", pattern: `\.go$`, bytes: GoSize}

// Choose returns the languages with these names, in the order of All. No name means all.
func Choose(names []string) (chosen []*Language, err error) {
	var known []string
	for _, language := range All {
		known = append(known, language.Name)
		if len(names) == 0 || slices.Contains(names, language.Name) {
			chosen = append(chosen, language)
		}
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("unknown language %q: choose from %s", name, strings.Join(known, ", "))
		}
	}
	return chosen, nil
}

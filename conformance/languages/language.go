// Package languages says, in one file for each language, which oracle and corpus judge its grammar
// and what each of the oracle's labels asks of our tokens.
package languages

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

// Module is this module's folder. The run script sets it when it links the program.
var Module = "."

// All lists the languages in the order of the tables.
var All = []*Language{
	golang, json, python, javascript, typescript, tsx, c, cpp, rust, java, sql,
	css, html, xml, lua, yaml, toml, shell, markdown, ini, log,
	dockerfile, makefile,
	jinja, django, goTemplate, goHTML, helm,
	vue, svelte,
	php,
	ruby, erb, ejs, perl,
	csharp, kotlin, swift, objectiveC, dart, zig,
	scala, groovy, haskell, ocaml, ocamlyacc, elixir, eex, heex,
	zsh, powerShell, batch, console, rLanguage, dotenv,
	scss, less, blade, handlebars, mustache, liquid, graphql, json5,
	cmake, hcl, nix, protobuf, goMod, nginx, javaProperties, gitignore, gitattributes, codeowners,
	diff, gitcommit, mysql, tsql, sqlite, csv, tsv, csvSemicolon, rst, latex, gettext,
}

// Find returns the language whose grammar has this name.
func Find(name string) (*Language, error) {
	var names []string
	for _, language := range All {
		if language.Name == name {
			return language, nil
		}
		names = append(names, language.Name)
	}
	return nil, fmt.Errorf("unknown language %q; the languages are %s", name, strings.Join(names, " "))
}

// A Language is a grammar and all that is needed to judge it.
type Language struct {
	Name   string // of the grammar
	Chroma string // chroma's name for it, or "" if chroma has none

	Oracle  *Oracle // nil if there is none
	Sources []corpus.Source
	// QuickSources replaces Sources in a quick run, where those take long to install.
	QuickSources []corpus.Source
	// Slow leaves the language out of a quick run of all, and out of the tests unless they get -slow.
	Slow bool
	// WholeCorpus lifts the limit on the size of a full run's corpus.
	WholeCorpus bool
	// Tolerance is how many tokens in a thousand may differ.
	Tolerance int

	// Invalid is a text that the oracle rejects, if an unclosed quote is none. AnyText says that there is no such text.
	Invalid string
	AnyText bool

	// Rules adds to the standard labels, or replaces some.
	Rules map[string]compare.Rule
	// Contextual lists names that are keywords in some places, and so may be either.
	Contextual string
	// Builtin lists keywords that name a type or a value, and so may have a name's class.
	Builtin string
	// IgnoreCase applies to Contextual and Builtin, which are then in lower case.
	IgnoreCase bool
	// Prefixes and Suffixes list punctuation that may take the class of a name or keyword that it
	// touches, in the same token or in its own.
	Prefixes, Suffixes string
	// Embeds says that embedded tokens are in the category Embedded.
	Embeds bool
	// Host makes the language a template language. It names the host of the file at a path, or is
	// "none" for plain text. The host's tokens are in the category Embedded.
	Host func(path string) string
	// CodeBefore is the kind of a template's token that ends code of an embedded grammar. That code keeps its categories.
	CodeBefore string

	// Brackets lists the opening brackets that must not rescan the rest of a file when typed.
	Brackets string
	// Quotes lists the same for quotes: those whose string the grammar ends where it is not closed.
	Quotes string
	// Openers lists the same for marks such as {{. In a template they are typed in the host's text.
	Openers []string
	// LongComment opens a comment that may span lines, and starts with a bracket. A bracket or opener
	// that forms it with the text after it is counted in the table, but is no fault of the grammar.
	LongComment string
}

// always is the Host of a language whose files all have the same one.
func always(host string) func(string) string {
	return func(string) string { return host }
}

// Short names for the rules in each language's file.
type rule = compare.Rule

const (
	plain    = compare.Plain
	operator = compare.Operator
	name     = compare.Name
	keyword  = compare.Keyword
	number   = compare.Number
	str      = compare.String
	comment  = compare.Comment
	embedded = compare.Embedded

	pieces = compare.Pieces
	colour = compare.Colour
)

// standardRules gives the labels that mean the same in every language.
var standardRules = map[string]rule{
	"comment":    {Accept: comment, Shape: pieces},
	"string":     {Accept: str, Shape: pieces},
	"regexp":     {Accept: compare.Regexp, Shape: pieces},
	"number":     {Accept: number},
	"keyword":    {Accept: keyword},
	"builtin":    {Accept: keyword | name},
	"name":       {Accept: name | plain},
	"member":     {Accept: name | plain}, // after a dot, where no word is a keyword
	"contextual": {Accept: name | plain | keyword},
	"key":        {Accept: name | str, Shape: pieces},
	// The delimiters of interpolated code belong to the string or to the code, as a grammar likes.
	"interpolation": {Accept: str | plain | operator | keyword | name, Shape: compare.Cover, Attached: true},
	"sigil":         {Accept: plain | operator | keyword | name, Shape: compare.Cover, Attached: true},
	// The text that a template leaves to its host.
	"host": {Accept: embedded, Shape: pieces},
	// The oracle says nothing about this text.
	"unjudged":       {Accept: compare.Any, Shape: compare.Cover, Attached: true},
	compare.GapLabel: {Accept: plain | operator, Shape: compare.Cover},
}

// Gap is the rule for the text between the oracle's spans.
func (l *Language) Gap() compare.Rule {
	gap, _ := l.rule(compare.GapLabel)
	return gap
}

func (l *Language) rule(label string) (rule, bool) {
	if r, ok := l.Rules[label]; ok {
		return r, true
	}
	if r, ok := opinionRules[label]; ok && l.Oracle != nil && l.Oracle.IsOpinion {
		return r, true
	}
	r, ok := standardRules[label]
	return r, ok
}

// Expect turns an oracle's marks into the spans that our tokens have to agree with.
func (l *Language) Expect(text []byte, marks []Mark) ([]compare.Span, error) {
	contextual, builtin := wordSet(l.Contextual), wordSet(l.Builtin)
	spans := make([]compare.Span, 0, len(marks))
	for _, mark := range l.withSigils(text, marks) {
		switch {
		case mark.Label == "name" && l.lists(contextual, text[mark.Start:mark.End]):
			mark.Label = "contextual"
		case mark.Label == "keyword" && l.lists(builtin, text[mark.Start:mark.End]):
			mark.Label = "builtin"
		}
		r, ok := l.rule(mark.Label)
		if !ok {
			return nil, fmt.Errorf("%s has no rule for the label %q", l.Name, mark.Label)
		}
		spans = append(spans, compare.Span{Start: mark.Start, End: mark.End, Label: mark.Label, Rule: r})
	}
	return spans, nil
}

func (l *Language) lists(words map[string]bool, word []byte) bool {
	if l.IgnoreCase {
		return words[strings.ToLower(string(word))]
	}
	return words[string(word)]
}

// withSigils adds a mark for the prefixes and suffixes that touch a word.
func (l *Language) withSigils(text []byte, marks []Mark) []Mark {
	if l.Prefixes == "" && l.Suffixes == "" {
		return marks
	}
	var out []Mark
	previousEnd := 0
	for i, mark := range marks {
		start, end := mark.Start, mark.End
		if slices.Contains([]string{"name", "member", "keyword", "contextual", "word"}, mark.Label) {
			for start > previousEnd && strings.IndexByte(l.Prefixes, text[start-1]) >= 0 {
				start--
			}
			free := end < len(text) && (i+1 == len(marks) || marks[i+1].Start > end)
			if free && strings.IndexByte(l.Suffixes, text[end]) >= 0 {
				end++
			}
		}
		out = appendMark(out, start, mark.Start, "sigil")
		out = appendMark(append(out, mark), mark.End, end, "sigil")
		previousEnd = end
	}
	return out
}

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		set[word] = true
	}
	return set
}

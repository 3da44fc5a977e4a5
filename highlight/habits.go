package highlight

import (
	"slices"
	"strings"
)

// habits are where the lexers of Pygments and chroma for some languages depart from the usual classes.
// Style sheets are made with those lexers at hand, and look right only with the same habits.
type habits struct {
	languages string
	// classes has pairs of what and class. What is a selector, a kind in brackets, or both, as in "(key)property".
	// A kind alone applies to tokens with no class. The last pair that applies counts, and "-" is no class.
	classes string
	// words has a class and a colon, then the keywords and built-in names that have it.
	words string
}

func habitsOf(language string) *habits {
	for i := range allHabits {
		if slices.Contains(strings.Fields(allHabits[i].languages), language) {
			return &allHabits[i]
		}
	}
	return &usualHabits
}

func (h *habits) classFor(kind string, words []string) (class string, ok bool) {
	for pair := range strings.FieldsSeq(commonClasses + " " + h.classes) {
		what, given, _ := strings.Cut(pair, "=")
		if only, rest, hasKind := strings.Cut(what, ")"); hasKind {
			if what = rest; only[1:] != kind {
				continue
			}
		}
		if selects(what, words) {
			class, ok = strings.TrimPrefix(given, "-"), true
		}
	}
	return class, ok
}

func (h *habits) wordClasses() map[string]string {
	table, class := map[string]string{}, ""
	for word := range strings.FieldsSeq(h.words) {
		if name, isClass := strings.CutSuffix(word, ":"); isClass {
			class = name
		} else {
			table[word] = class
		}
	}
	return table
}

// commonClasses come before those of each language.
const commonClasses = `(interpolation)keyword=si (interpolation)operator=si (interpolation-end)operator=si (entity)escape=ni
	(character)string=sc (character)escape=se (rune)string=sc (heredoc)string=sh (symbol)constant=ss (atom)constant=ss
	(label)function=nl (path-dot)=nn`

var usualHabits = habits{words: "kn: import package"}

var allHabits = []habits{
	{"go", "(identifier)=nx", "kn: import package kd: var func struct map chan type interface const"},
	{
		"javascript typescript tsx", "(identifier)=nx property=nx parameter=nx (colon)=o attribute=na (component)type=nt " +
			"(identifier)type=nx type.declaration=nc type.defaultLibrary=kt",
		"kd: var let function with kr: class const enum export extends import implements interface static super",
	},
	{
		"python", "(dot)=o (module-dot)=nn property=n type.defaultLibrary=nb",
		"kn: import from ow: and or not in is",
	},
	{
		"c cpp objective-c", "(include)keyword=cp (directive)keyword=cp (header)string=cpf (scope)=o (identifier)macro=n property=n", "",
	},
	{
		"java groovy", "property=na",
		`kn: import package kd: abstract class enum extends final implements interface native private protected public record
		static strictfp super synchronized throws transient volatile`,
	},
	{"csharp", "property=n", "kd: abstract async const internal override private protected public readonly sealed static virtual kn: namespace"},
	{"rust", "(open-attribute)=cp decorator=cp comment.documentation=sd macro=fm typeParameter=na property=n", "bp: self Self kd: let"},
	{"lua", "property=n", "kd: local ow: and or not"},
	{"haskell", "type=kt enumMember=kt", ""},
	{"graphql ocaml scala elixir", "type=nc class=nc", ""},
	{"ruby", "(dot)=o class=no type=no class.declaration=nc", "ow: and or not"},
	{"php", "(identifier)=nx (arrow)=o (scope)=o method=na property=na parameter=nv (open-tag)keyword=cp (close-tag)keyword=cp comment.documentation=sd", ""},
	{
		"shell zsh", "(command)function=- (command)function.defaultLibrary=nb parameter=nv (option)parameter=- (punctuation)=o " +
			"(substitution)operator=k (substitution-end)operator=k (expansion)variable=si",
		"nb: break continue exit export local",
	},
	{"console", "(prompt)macro=gp (output)=go", ""},
	{"powershell", "(command)function=nb", ""},
	{"cmake", "(command)function=nb (word)=s", ""},
	{"sql mysql sqlite tsql", "type.defaultLibrary=nb", ""},
	{"css scss less", "class=nc property=k variable=nv enumMember=kc (id)function=nn (function)function=nb (url)link=sx", ""},
	{"json json5", "property=nt keyword=kc", ""},
	{"yaml", "property=nt (scalar)string=l (block)string=sd (header)operator=p", ""},
	{"toml", "property=nx namespace=nx (equals)operator=p keyword=kc", ""},
	{"ini java-properties dotenv", "property=na namespace=k", ""},
	{"svelte vue", "(interpolation)keyword=k (component)type=nt", ""},
	{"xml", "(tag-start)=nt (tag-end)=nt (equals)operator=na", ""},
	{"markdown", "(fence)macro=s (code)string=sb (link)property=nt (label)property=nt (table)operator=p", ""},
	{"diff", "(range)keyword=gu (section)function=gu (changed)macro=gs (commit)macro=gh (detail)property=gh", ""},
	{"latex", "(command)function=k (brace)=nb", ""},
	{"gotemplate gohtml helm", "property=na function=nx function.defaultLibrary=k", ""},
	{"jinja django liquid", "property=nv", ""},
}

package languages

import (
	"bytes"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const perlFiles = `\.(pl|pm|t)$`

// Where the two differ, PPI is mostly wrong: it takes some <FILE> for comparisons, `) *f(` for a glob,
// `*$h` for a product and the key v4 for a number.
var perl = &Language{
	Name:   "perl",
	Chroma: "perl",
	Oracle: ppiOracle(),
	Slow:   true,
	Sources: []corpus.Source{
		withoutTables(corpus.Debian("perl-modules-5.36", perlFiles)),
		corpus.Debian("libmojolicious-perl", perlFiles),
		corpus.Debian("spamassassin", perlFiles),
		corpus.Debian("libdpkg-perl", perlFiles),
		corpus.Debian("libtemplate-perl", perlFiles),
	},
	Tolerance: 1,
	Rules: map[string]rule{
		"variable":     {Accept: name, Shape: compare.Cover},
		"substituted":  {Accept: name | str | compare.Regexp | embedded, Shape: compare.Cover, Attached: true},
		"substitution": {Accept: compare.Regexp | str, Shape: colour},
		"quoted":       {Accept: str, Shape: compare.Cover},
		"pattern":      {Accept: compare.Regexp, Shape: compare.Cover},
		"pod":          {Accept: comment, Shape: colour},
		"heredoc":      {Accept: str | embedded, Shape: compare.Cover},
		"marker":       {Accept: str | keyword | name, Shape: colour},
		"data":         {Accept: plain | comment | str, Shape: compare.Cover},
	},
	Contextual: perlKeywords + ` BEGIN CHECK END INIT UNITCHECK ADJUST catch class continue default defer do else elsif eval
		field finally format given isa method state try when`,
	Invalid:  "\x01\n",
	Embeds:   true,
	Brackets: "([{",
	Quotes:   `"'`,
}

// perlKeywords have to be keywords at the start of a statement. Elsewhere PPI does not tell them from other words.
const perlKeywords = "for foreach goto if last local my next no our package redo require return sub unless until use while"

// withoutTables leaves out the generated tables of Unicode, which are most of the library's files.
func withoutTables(library corpus.Source) corpus.Source {
	library.Except = `/unicore/|/Collate/`
	return library
}

// dumpPPI prints each token's class and place. The lines of a here-document come after the next line end.
const dumpPPI = `
	while (chomp(my $path = <STDIN> // "")) {
		my $text = do { local (@ARGV, $/) = $path; <> } // "";
		my ($document, $at, $lines, @tokens) = (scalar PPI::Document->new(\"$text"), 0, 0);
		for my $token ($document ? $document->tokens : ()) {
			my $class = ref($token) =~ s/PPI::Token:://r;
			$class = "First" if $class eq "Word" && !$token->previous_sibling;
			for (split /^/, $token->content) {
				push @tokens, $class, "$at", $at += length;
				push @tokens, "Body", "$at", $at = index("$text\n", "\n", $at) + 1 while /\n/ && $lines && $lines--;
			}
			$lines += 1 + $token->heredoc if $class eq "HereDoc";
		}
		print $document && $at == length $text ? "@tokens\n" : "! PPI does not give the text back\n";
	}`

func ppiOracle() *Oracle {
	oracle := scriptOracle("PPI", nil, inBytes, func(string) (*exec.Cmd, error) {
		arguments := []string{"-MPPI", "-e", dumpPPI}
		for _, debian := range []string{"libppi-perl", "libclone-perl", "libparams-util-perl"} {
			root, err := install.Debian(debian)
			if err != nil {
				return nil, err
			}
			compiled, _ := filepath.Glob(filepath.Join(root, "usr/lib/*/perl5/*"))
			for _, folder := range append(compiled, filepath.Join(root, "usr/share/perl5")) {
				arguments = append([]string{"-I", folder}, arguments...)
			}
		}
		return exec.Command("perl", arguments...), install.Command("prove", "perl")
	})
	oracle.version, oracle.refine = dumpPPI, labelPerl
	return oracle
}

// perlLabels has the classes of PPI that need no closer look.
var perlLabels = map[string]string{
	"Symbol": "variable", "Magic": "variable", "ArrayIndex": "variable", "Cast": "sigil",
	"Quote::Single": "string", "Quote::Literal": "string", "QuoteLike::Words": "string", "QuoteLike::Readline": "string",
	"Pod": "pod", "Data": "data", "End": "data", "HereDoc": "marker", "Separator": "marker",
	// PPI takes these whole, with all that is inside.
	"Prototype": "unjudged", "Attribute": "unjudged",
}

// perlInterpolating has the classes whose text may hold variables. PPI does not look for those.
var perlInterpolating = map[string]string{
	"Quote::Double": "quoted", "Quote::Interpolate": "quoted", "QuoteLike::Backtick": "quoted", "QuoteLike::Command": "quoted",
	"Regexp::Match": "pattern", "QuoteLike::Regexp": "pattern", "Regexp::Substitute": "substitution",
	"Regexp::Transliterate": "substitution", "Body": "heredoc",
}

var (
	perlSubstituted = regexp.MustCompile(`[$@]\$?([\w:\pL]+|\{\w+\})((->)?[\[{][$-]?\w+[\]}])*|\$[!@&$]`)
	perlBraced      = regexp.MustCompile(`^\{[a-zA-Z_]\w*\}`) // PPI takes ${name} for a block
	perlWord        = regexp.MustCompile(`^-?([\w:'\pL]+)`)
)

// labelPerl turns PPI's classes into labels.
func labelPerl(text []byte, tokens []Mark) (marks []Mark, err error) {
	keywords := wordSet(perlKeywords)
	for i, token := range tokens {
		if len(marks) > 0 && token.Start < marks[len(marks)-1].End {
			continue
		}
		start, end, class := token.Start, token.End, token.Label
		content := text[start:end]
		if label, ok := perlInterpolating[class]; ok {
			at := start
			for _, found := range perlSubstituted.FindAllIndex(content, -1) {
				marks = appendMark(appendMark(marks, at, start+found[0], label), start+found[0], start+found[1], "substituted")
				at = start + found[1]
			}
			marks = appendMark(marks, at, end, label)
			continue
		}
		label := perlLabels[class]
		switch {
		case class == "Comment":
			start, end, label = start+bytes.IndexByte(content, '#'), start+len(bytes.TrimRight(content, "\n")), "comment"
		case class == "Whitespace" && i > 0 && tokens[i-1].Label == "Separator":
			label = "data"
		case class == "Cast" && perlBraced.Match(text[end:]):
			end, label = end+len(perlBraced.Find(text[end:])), "variable"
		case strings.HasPrefix(class, "Number"):
			start, label = end-len(bytes.TrimPrefix(content, []byte("-"))), "number"
		case class == "Operator" && content[0] >= 'a' && content[0] <= 'z':
			end, label = start+len(bytes.TrimSuffix(content, []byte("="))), "keyword"
		case class == "First" && keywords[string(content)] && !isPerlKey(text[end:]):
			label = "keyword"
		case class == "First" || class == "Word" || class == "Label":
			if word := perlWord.FindSubmatchIndex(content); word != nil {
				start, end, label = start+word[2], start+word[3], "name"
			}
			if class == "Label" && text[end-1] == ':' {
				end--
			}
		case label == "string" && i > 0 && tokens[i-1].Label == class && text[start-1] == '\n':
			marks[len(marks)-1].End, label = end, "" // the next line of one string
		}
		if label != "" {
			marks = appendMark(marks, start, end, label)
		}
	}
	return marks, nil
}

// isPerlKey reports whether the word before this text is the key of a hash.
func isPerlKey(after []byte) bool {
	after = bytes.TrimLeft(after, " \t")
	return bytes.HasPrefix(after, []byte("=>")) || bytes.HasPrefix(after, []byte("}"))
}

package languages

import (
	"bytes"
	"os/exec"
	"regexp"
	"strings"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

const rubyFiles = `\.(rb|rake|gemspec)$`

var rubyRules = map[string]rule{
	"symbol":   {Accept: name | str},
	"variable": {Accept: name},
	"heredoc":  {Accept: str | embedded, Shape: compare.Cover},
	"marker":   {Accept: str | keyword | name, Shape: colour},
	"data":     {Accept: plain | comment | str, Shape: compare.Cover},
}

var ruby = &Language{
	Name:   "ruby",
	Chroma: "ruby",
	Oracle: ripper,
	Slow:   true,
	Sources: []corpus.Source{
		corpus.Debian("libruby3.1", rubyFiles),
		corpus.Debian("redmine", rubyFiles),
		corpus.Debian("ruby-activerecord", rubyFiles),
		corpus.Debian("ruby-rspec-core", rubyFiles),
		corpus.Debian("puppet-agent", rubyFiles),
		corpus.Debian("ruby-asciidoctor", rubyFiles),
	},
	Tolerance:  1,
	Rules:      rubyRules,
	Contextual: rubyContextual,
	Builtin:    rubyBuiltin,
	Embeds:     true,
	Brackets:   "([{",
	Quotes:     `"'`,
}

const (
	rubyContextual = "module_function private private_class_method private_constant protected public"
	rubyBuiltin    = "true false nil self __FILE__ __LINE__ __ENCODING__"
)

var ripper = rubyOracle("Ripper", "ripper", labelRuby, `
	starts = text.each_line.inject([0]) { |all, line| all << all.last + line.bytesize }
	lexer = Ripper::Lexer.new(text)
	tokens = lexer.lex.map { |(line, column), event, token| [event, at = starts[line - 1] + [column, 0].max, at + token.bytesize] }
	lexer.error? ? "! #{lexer.errors[0]&.message}".lines[0] : tokens.join(" ")`)

// rubyOracle makes an oracle of an expression that gives the answer for the variable text.
func rubyOracle(name, library string, refine func([]byte, []Mark) ([]Mark, error), expression string) *Oracle {
	program := `STDIN.each_line(chomp: true) { |path| text = File.read(path, encoding: "UTF-8"); puts((` + expression + `)) }`
	oracle := scriptOracle(name, nil, inBytes, func(string) (*exec.Cmd, error) {
		return exec.Command("ruby3.1", "-W0", "-r", library, "-e", program), install.Command("ruby3.1", "ruby3.1")
	})
	oracle.version, oracle.refine = program, refine
	return oracle
}

// labelRuby turns Ripper's events into labels.
func labelRuby(text []byte, events []Mark) (marks []Mark, err error) {
	// For each open literal or interpolation, the label of its text. The body of a here-document comes amid code.
	open := []string{"heredoc"}
	add := func(start, end int, label string) {
		if last := len(marks) - 1; last >= 0 && marks[last].End == start && marks[last].Label == label {
			marks[last].End = end
		} else {
			marks = appendMark(marks, start, end, label)
		}
	}
	previous := "" // the last token that is no space or comment
	for i := 0; i < len(events); i++ {
		start, end := events[i].Start, events[i].End
		event, token := strings.TrimPrefix(events[i].Label, "on_"), string(text[start:end])
		switch event {
		case "sp", "ignored_nl":
			continue
		case "comment", "embdoc_end":
			add(start, start+len(strings.TrimRight(token, "\r\n")), "comment")
			continue
		case "embdoc_beg", "embdoc":
			add(start, end, "comment")
		case "__end__":
			add(start, end, "marker")
			add(end, len(text), "data")
		case "int", "float", "rational", "imaginary":
			add(end-len(strings.TrimLeft(token, "+-")), end, "number")
		case "kw", "ident", "const":
			add(start, end, rubyWord(event, previous, isMethodName(text[:start])))
		case "ivar", "cvar", "gvar", "backref":
			add(start, end, "variable")
		case "label":
			add(start, end, "key")
		case "op":
			if previous == "." || previous == "&." || isMethodName(text[:start]) {
				add(start, end, "sigil") // the name of a method
			}
		case "CHAR":
			add(start, end, "string")
		case "symbeg", "backtick", "tstring_beg", "qwords_beg", "words_beg", "qsymbols_beg", "symbols_beg":
			if token == ":" && i+1 < len(events) {
				i++
				add(start, events[i].End, "symbol")
			} else if token == "`" && (previous == "def" || previous == ".") {
				add(start, end, "name")
			} else {
				open = append(open, "string")
				add(start, end, "string")
			}
		case "regexp_beg":
			open = append(open, "regexp")
			add(start, end, "regexp")
		case "tstring_content", "words_sep", "ignored_sp":
			add(start, end, open[len(open)-1])
		case "tstring_end", "regexp_end", "label_end":
			if event == "label_end" {
				end-- // its colon
			}
			add(start, end, open[len(open)-1])
			open = open[:max(len(open)-1, 1)]
		case "heredoc_beg", "heredoc_end":
			add(start, end, "marker")
		case "embexpr_beg":
			open = append(open, "heredoc")
			add(start, end, "interpolation")
		case "embexpr_end":
			open = open[:max(len(open)-1, 1)]
			add(start, end, "interpolation")
		case "embvar":
			add(start, end, "interpolation")
		}
		previous = token
	}
	return marks, nil
}

func rubyWord(event, previous string, namesMethod bool) string {
	switch {
	case previous == "." || previous == "&.":
		return "member"
	case event != "kw":
		return "name"
	case namesMethod:
		return "contextual" // Ripper calls it a keyword even where it names a method
	}
	return "keyword"
}

var beforeMethodName = regexp.MustCompile(`\b(def|undef|alias|alias +\S+) +$`)

// isMethodName reports whether the name of a method has to follow this text.
func isMethodName(before []byte) bool {
	line := before[bytes.LastIndexByte(before, '\n')+1:]
	return (bytes.Contains(line, []byte("def")) || bytes.Contains(line, []byte("alias"))) && beforeMethodName.Match(line)
}

package syntax

import (
	regex "regexp/syntax"
	"strings"
)

// MaxSignSize bounds the bytes of a sign's regex and the instructions that it compiles to.
// Each may run for each byte of a file's start.
const MaxSignSize = 2000

// A Sign claims the files with certain names if their start has a match of a regex.
type Sign struct {
	Files []string
	Regex string // with its flags. A header's has not been checked.
}

// NewSign takes a regex as it is written, with its slashes.
func NewSign(files []string, written string) Sign {
	flags := "(?m)"
	body, ignoreCase := strings.CutSuffix(written, "i")
	if ignoreCase {
		flags = "(?mi)"
	}
	return Sign{files, flags + body[1:len(body)-1]}
}

// Parse returns nil if the regex has a mistake or is too large.
func (s Sign) Parse() *regex.Regexp {
	if len(s.Regex) > MaxSignSize || regexCost(s.Regex, true) > MaxRegexCost {
		return nil
	}
	parsed, err := regex.Parse(s.Regex, regex.Perl)
	if err != nil || expandedSize(parsed) > MaxSignSize {
		return nil
	}
	return parsed
}

func expandedSize(re *regex.Regexp) int {
	size := 1
	if re.Op == regex.OpLiteral {
		size = len(re.Rune)
	}
	for _, sub := range re.Sub {
		size += expandedSize(sub) * max(re.Min, re.Max, 1)
	}
	return size
}

// sign reads the regex after "containing".
func (p *parser) sign(patterns []Word) {
	if p.token.kind != regexToken {
		p.unexpected("a regex", `write: files "*.h" containing /^@interface /`)
	}
	t := p.advance()
	sign := NewSign(texts(patterns), t.text)
	if !p.headerOnly && max(len(sign.Regex), expandedSize(p.parseRegex(t))) > MaxSignSize {
		p.failf(t.span, "divide it among several lines, or use * for a counted repetition", "the regex is larger than the limit of %d", MaxSignSize)
	}
	p.file.Signs = append(p.file.Signs, sign)
}

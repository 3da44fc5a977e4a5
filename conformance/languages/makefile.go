package languages

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/lexls/lexls/corpus"
)

const makefiles = `(^|/)((GNUm|M)akefile(\.[a-z]+)?|Kbuild)$|\.(mk|make)$`

var makefile = &Language{
	Name:   "makefile",
	Chroma: "makefile",
	Oracle: &Oracle{Name: "mvdan.cc/sh, for recipes", lex: lexMakefile},
	Sources: []corpus.Source{
		corpus.Debian("gnustep-make", makefiles),
		corpus.Debian("cdbs", makefiles),
		corpus.Debian("arduino-mk", makefiles),
		corpus.Debian("linux-kbuild-6.1", makefiles),
		corpus.Debian("postgresql-client-15", makefiles),
		corpus.Debian("latex-make", makefiles),
		corpus.Debian("ansible", makefiles),
	},
	QuickSources: []corpus.Source{corpus.Debian("cdbs", makefiles), corpus.Debian("arduino-mk", makefiles)},
	Tolerance:    1,
	Rules:        shell.Rules,
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"$(", "${", "$$("},
}

var (
	makeLine        = regexp.MustCompile(`(?s)(?:[^\\\n]|\\.)*\n?`)
	makeDefine      = regexp.MustCompile(`^ *((export|override) +)*define\s`)
	makeEndef       = regexp.MustCompile(`^ *endef(\s|$)`)
	makeConditional = regexp.MustCompile(`^(ifn?eq|ifn?def|if|else|endif)(\W|$)|^\.\s*[a-z]+(\s[^:=]|$)`)
	makeDirective   = regexp.MustCompile(`^([-s]?include|(un)?export|vpath|undefine)(\s|$)`)
	makeSeparator   = regexp.MustCompile(`:*=|:`)
	makeComment     = regexp.MustCompile(`(?s)^(?:[^\\#]|\\.)*#`)
	makeContinued   = regexp.MustCompile(`\\\n`)
	recipePrefix    = regexp.MustCompile(`^(?:[-@+\s]|\\\n)*`)
)

// Make has no tokenizer to ask. So this only finds the recipes, by the rules of its manual, and has
// the shell's oracle judge them. All else is unjudged.
func lexMakefile(text []byte) ([]Mark, error) {
	c, whole := newCanvas(len(text)), wholeExcerpt(text)
	c.paint(0, len(text), "unjudged")
	inRule, definitions := false, 0
	for _, found := range makeLine.FindAllStringIndex(whole.text, -1) {
		line := whole.to(found[1]).from(found[0])
		line = line.to(len(strings.TrimRight(line.text, "\r\n")))
		switch {
		case makeDefine.MatchString(line.text):
			inRule, definitions = false, definitions+1
		case definitions > 0:
			if makeEndef.MatchString(line.text) {
				definitions--
			}
		case inRule && strings.HasPrefix(line.text, "\t"):
			paintRecipe(c, line)
		default:
			var err error
			if inRule, err = inRuleAfter(line, inRule); err != nil {
				return nil, err
			}
		}
	}
	return c.marks(), nil
}

// inRuleAfter says whether a recipe may follow a line that is none.
func inRuleAfter(line excerpt, inRule bool) (bool, error) {
	expanded, _ := expandReferences(line)
	code := expanded.text
	if comment := makeComment.FindString(code); comment != "" {
		code = comment[:len(comment)-1]
	}
	code = strings.TrimSpace(strings.ReplaceAll(code, "\\\n", " "))
	separator := makeSeparator.FindString(code)
	switch {
	case code == "" || makeConditional.MatchString(code):
		return inRule, nil
	case separator == "" && !makeDirective.MatchString(code) && !strings.ContainsAny(line.text, "$@"):
		return false, fmt.Errorf("missing separator in %q", line.text)
	}
	head, _, _ := strings.Cut(code, ";")
	return separator == ":" && !strings.Contains(head, "="), nil
}

// paintRecipe leaves a line unjudged if the shell can read it only with the values of its references.
func paintRecipe(c *canvas, line excerpt) {
	script, references := expandReferences(line.from(len(recipePrefix.FindString(line.text))))
	marks, err := lexShell([]byte(script.text))
	if err != nil {
		return
	}
	script.paintMarks(c, marks)
	for _, found := range makeContinued.FindAllStringIndex(script.text, -1) {
		script.to(found[1]).from(found[0]).paint(c, "unjudged")
	}
	for _, reference := range references {
		reference.paint(c, "operand")
	}
}

// expandReferences gives each reference the value x, and $$ the value $.
func expandReferences(line excerpt) (expanded excerpt, references []excerpt) {
	for {
		start := strings.IndexByte(line.text, '$')
		if start < 0 || start == len(line.text)-1 {
			return expanded.plus(line), references
		}
		end, value := start+referenceLength(line.text[start:]), "x"
		if line.text[start+1] == '$' {
			value = "$"
		}
		expanded = expanded.plus(line.to(start)).plus(excerpt{value, []int{noOffset}})
		references, line = append(references, line.to(end).from(start)), line.from(end)
	}
}

func referenceLength(text string) int {
	opener := text[1]
	closer, bracketed := map[byte]byte{'(': ')', '{': '}'}[opener]
	if !bracketed {
		return 2
	}
	for i, depth := 1, 0; i < len(text); i++ {
		switch text[i] {
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return len(text)
}

// Package flex imports the lexers of flex. It reads the C of their actions, and runs none of it.
package flex

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

// An entry is a rule on its way from flex to lexls.
type entry struct {
	*rule
	index          int
	whole          *model.Pattern // the head and the trail, of bytes
	head, trail    *model.Pattern // of characters; the head is never empty
	leastTrail     int
	readsHighBytes bool
	givesBack      bool           // its action puts all of the match back
	isPart         bool           // it is one of the cases of its rule
	isIdle         bool           // its action neither returns nor calls anything
	guessed        *model.Pattern // the match, with what its action reads
	behaviour      behaviour
	out            *model.Rule
	warned         map[string]bool
}

type converter struct {
	file      *file
	out       *model.Grammar
	analyst   *analyst
	automata  *automata
	decoder   *decoder
	bytes     []rune            // one of each range that no rule divides
	insides   map[string]string // the class of each start condition that scans a comment or a string
	entries   []*entry
	mentioned map[string]bool // the words of all the C
	notes     []string        // for the top of the output
	anchors   bool            // some rule has a ^
}

// Translate converts a flex file, which is valid UTF-8 with "\n" for each line end. An error is a *model.Error.
func Translate(name, text string) (g *model.Grammar, err error) {
	defer func() {
		problem := recover()
		if mistake, ok := problem.(*model.Error); ok {
			g, err = nil, mistake
		} else if problem != nil {
			panic(problem)
		}
	}()
	f := parse(name, text)
	c := &converter{file: f, analyst: newAnalyst(f), automata: newAutomata()}
	c.out = &model.Grammar{Name: languageName(name, f.prefix), Comment: f.comment}
	c.decoder = &decoder{automata: c.automata, lets: map[*model.Let]*model.Let{}, encoded: map[string]model.Set{}}
	c.anchors = slices.ContainsFunc(f.rules, func(r *rule) bool { return r.anchored })
	c.convertRules()
	c.name()
	c.noteMentions()
	c.buildModes()
	c.checkOutsideCode()
	if c.automata.exhausted() {
		c.warnAtTop(1, "the patterns are too complex to compare with flex's; trailing context and text beyond ASCII may give other tokens")
	}
	c.noteAssumptions()
	c.out.Lets = c.decoder.order
	slices.SortStableFunc(c.out.Lets, func(a, b *model.Let) int { return f.definitions[a.Name].line - f.definitions[b.Name].line })
	c.out.SeparateGaps()
	slices.SortStableFunc(c.out.Warnings[:min(len(c.out.Warnings), model.MaxWarnings)], func(a, b model.Warning) int { return a.Line - b.Line })
	return c.out, nil
}

// Unnamed stands for the language of a file such as scanner.l.
const Unnamed = "imported"

// languageName takes calc from calc.l, calc-lexer.l and calc_scan.ll, or else from the prefix calc_yy.
func languageName(file, prefix string) string {
	stem := strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))
	for _, name := range []string{stem, strings.TrimSuffix(prefix, "yy")} {
		words := strings.FieldsFunc(name, func(r rune) bool { return strings.ContainsRune("-_.<>", r) })
		words = slices.DeleteFunc(words, func(word string) bool {
			return slices.Contains([]string{"flex", "lex", "lexer", "scan", "scanner", "stdin", "tokens", "yy"}, strings.ToLower(word))
		})
		if len(words) > 0 {
			return strings.Join(words, "-")
		}
	}
	return Unnamed
}

func (c *converter) noteMentions() {
	c.mentioned = map[string]bool{}
	note := func(code snippet) {
		for name := range strings.FieldsFuncSeq(code.text, func(r rune) bool { return r >= 0x80 || !isLetter(byte(r)) && !isDigit(byte(r)) }) {
			c.mentioned[name] = true
		}
	}
	for _, code := range slices.Concat(c.file.code, c.file.prologue) {
		note(code)
	}
	for _, r := range c.file.rules {
		if !r.continued {
			note(r.action)
		}
	}
}

// noteAssumptions says at the top what holds for the file as a whole, and changes no token of a plain text.
func (c *converter) noteAssumptions() {
	note := func(applies bool, text string) {
		if applies {
			c.notes = append(c.notes, text)
		}
	}
	note(c.anchors, "Unlike in flex, ^ also holds after a carriage return.")
	note(c.mentioned["YY_INPUT"], "The original reads through YY_INPUT; this grammar scans the text as it stands.")
	note(c.mentioned["yypush_buffer_state"] || c.mentioned["yy_switch_to_buffer"], "The original can turn to other text, such as an included file; this grammar stays in the one.")
	if len(c.out.Comment) > 0 && len(c.notes) > 0 {
		c.out.Comment = append(c.out.Comment, "")
	}
	c.out.Comment = append(c.out.Comment, c.notes...)
}

// warnOnce warns of a rule, unless that has been done for this cause.
func (c *converter) warnOnce(e *entry, cause, format string, args ...any) {
	if !e.warned[cause] {
		e.warned[cause] = true
		e.out.Comment = append(e.out.Comment, c.out.Warn(c.file.name, e.line, format, args...))
	}
}

func (c *converter) warnAtTop(line int, format string, args ...any) {
	c.notes = append(c.notes, c.out.Warn(c.file.name, line, format, args...))
}

func (c *converter) convertRules() {
	size := 0
	for _, r := range c.file.rules {
		if r.head == nil {
			continue // <<EOF>> matches no text
		}
		for _, e := range c.entriesOf(r) {
			e.index, e.warned, e.whole = len(c.entries), map[string]bool{}, model.Sequence(e.rule.head, cmp.Or(r.trail, model.Empty))
			if size += e.whole.Size; size > grammar.MaxSize {
				c.file.failf(r.line, "the rules are larger than the limit of %d states", grammar.MaxSize)
			}
			c.entries = append(c.entries, e)
		}
	}
	c.replaceVariables()
	for _, e := range c.entries {
		e.out = &model.Rule{Comment: e.comment, Paragraph: e.paragraph}
		words, comments := split(e.action)
		e.isIdle = e.behaviour.returned == nil && !slices.ContainsFunc(words, func(w word) bool { return w.text == "(" })
		if len(comments) == 1 && !e.continued && strings.Count(e.action.text, "\n") <= 1 {
			// One that ends with a semicolon is code.
			if lines := model.CommentLines(comments[0]); len(lines) == 1 && !strings.HasSuffix(lines[0], ";") {
				e.out.Trailing = lines[0]
			}
		}
		c.convertAction(e)
		c.convertPattern(e)
	}
	if len(c.entries) == 0 {
		c.file.failf(1, "the file has no rules")
	}
}

func (c *converter) convertPattern(e *entry) {
	decode := func(p *model.Pattern, mayCut bool) *model.Pattern {
		decoded, differs := c.decoder.decode(p, mayCut)
		if differs != "" {
			c.warnOnce(e, "bytes", "flex matches bytes and lexls characters, so only one of them matches %.40q here", differs)
		}
		return decoded
	}
	e.readsHighBytes = c.decoder.readsHighBytes(e.whole)
	// An empty match never wins, since flex's default rule takes a byte. With a context it can.
	e.head = decode(e.rule.head, e.rule.trail == nil)
	if e.rule.trail != nil {
		if e.trail = decode(e.rule.trail, true); c.dividesCharacter(e) {
			c.warnOnce(e, "bytes", "flex can start the trailing context inside a character; lexls cannot")
		}
		if e.leastTrail, _ = lengths(e.trail); e.head.Nullable {
			c.warnOnce(e, "empty", "this rule can match no text before its trailing context; in lexls it needs a character")
		}
	}
	if e.head.Nullable && e.head.Size > maxNullableSize {
		c.file.failf(e.line, "the rule can match the empty string, and is larger than the limit of %d states for that", maxNullableSize)
	}
	e.head = model.NonEmpty(e.head)
	if e.head == model.Nothing || e.trail == model.Nothing {
		e.out.Comment = append(e.out.Comment, fmt.Sprintf("The rule on line %d matches no text in UTF-8.", e.line))
		return
	}
	if e.out.Pattern = cmp.Or(e.guessed, e.head); e.trail != nil && !e.trail.Nullable {
		e.out.FollowedBy = e.trail
	}
	if e.anchored {
		if e.out.Pattern = model.Sequence(model.LineStart, e.head); c.automata.step(c.automata.start(e.head), '\n') != nil {
			c.warnOnce(e, "anchor", `in lexls ^ also holds after \r, so this rule can match at the \n of a \r\n`)
		}
	}
}

// maxNullableSize bounds model.NonEmpty, whose result can grow with the square of a pattern.
const maxNullableSize = 2000

// checkOutsideCode warns of C that steers the scanner from outside the rules.
func (c *converter) checkOutsideCode() {
	a := c.analyst
	steers := func(b behaviour, mayReset bool) bool {
		return slices.ContainsFunc(slices.Concat(b.paths...), func(e effect) bool {
			return e.verb != "goto" && !(mayReset && e.verb == "switch" && c.target(e) == c.file.conditions[0])
		})
	}
	for _, code := range c.file.prologue {
		if words, _ := split(code); steers(a.read(words, code.line, nil), false) {
			c.warnAtTop(code.line, "the code before the first rule steers the scanner at each call of yylex; it is left out")
		}
	}
	reached := maps.Clone(a.reached)
	for _, name := range slices.Sorted(maps.Keys(a.followed)) {
		r := a.routines[name][0]
		isCalled := !r.isMacro && !reached[name] || name == "YY_USER_INIT"
		if isCalled && steers(a.read(r.body, r.line, nil), true) {
			c.warnAtTop(r.line, "%.40s steers the scanner from outside the rules; it is left out", name)
		}
	}
}

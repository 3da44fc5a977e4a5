package flex

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A value is a number in decimal, or a name that stands for what it held when the action began.
type value string

const unknown value = ""

func numberValue(n int) value { return value(strconv.Itoa(n)) }

func truth(holds bool) value {
	if holds {
		return "1"
	}
	return "0"
}

func (v value) number() (n int, ok bool) {
	if v == unknown || isLetter(v[0]) {
		return 0, false
	}
	n, err := strconv.Atoi(string(v))
	return n, err == nil
}

// equal takes a name in capitals for a constant.
func equal(a, b value) value {
	_, aKnown := a.number()
	if _, bKnown := b.number(); aKnown && bKnown || a == b && a != unknown && string(a) == strings.ToUpper(string(a)) {
		return truth(a == b)
	}
	return unknown
}

// facts holds the values of variables, and of these three expressions. It is never changed in place.
type facts map[string]value

const (
	startCondition = "YY_START"
	firstByte      = "yytext[0]"
	lastByte       = "yytext[yyleng-1]"
)

func (f facts) get(name string) value {
	if v, ok := f[name]; ok {
		return v
	}
	return value(name)
}

func (f facts) with(name string, v value) facts {
	changed := facts{}
	maps.Copy(changed, f)
	if name != "" {
		changed[name] = v
	}
	return changed
}

func (f facts) forget(names ...string) facts {
	if len(names) > 0 {
		f = f.with("", unknown)
	}
	for _, name := range names {
		if name != "" {
			f[name] = unknown
		}
	}
	return f
}

// meet keeps what both agree on.
func (f facts) meet(other facts) facts {
	var differing []string
	for _, each := range []facts{f, other} {
		for name := range each {
			if f.get(name) != other.get(name) {
				differing = append(differing, name)
			}
		}
	}
	return f.forget(differing...)
}

// assigned lists the facts that an expression may change.
func assigned(words []word) (names []string) {
	note := func(i int) {
		if i >= 0 && i < len(words) && isLetter(words[i].text[0]) {
			names = append(names, words[i].text)
		}
	}
	sawText := false
	for i, w := range words {
		steps := w.text == "++" || w.text == "--"
		if steps || w.text == "&" {
			note(i + 1)
		}
		if sawText = sawText || w.text == "yytext"; steps || w.text == "=" || len(w.text) == 2 && w.text[1] == '=' && !strings.Contains("=!<>", w.text[:1]) {
			if note(i - 1); sawText {
				names = append(names, firstByte, lastByte)
			}
		}
	}
	return names
}

// An evaluator works out an expression of integers, as far as the facts tell.
type evaluator struct {
	*analyst
	words  []word
	facts  facts
	failed bool
}

// evaluate returns the facts after an expression, and its value.
func (a *analyst) evaluate(words []word, before facts) (facts, value) {
	e := &evaluator{analyst: a, words: words, facts: before}
	if result := e.assignment(); !e.failed && len(e.words) == 0 {
		return e.facts, result
	}
	return before.forget(assigned(words)...), unknown
}

func (e *evaluator) eat(texts ...string) string {
	if e.failed || len(e.words) == 0 || !slices.Contains(texts, e.words[0].text) {
		return ""
	}
	text := e.words[0].text
	e.words = e.words[1:]
	return text
}

func (e *evaluator) lookUp(name string) value {
	if i := slices.IndexFunc(e.file.conditions, func(c *condition) bool { return c.name == name }); i >= 0 {
		return numberValue(i)
	}
	if name == "true" || name == "false" {
		return truth(name == "true")
	}
	if e.loops > 0 {
		return unknown
	}
	v := e.facts.get(name)
	if v == value(name) {
		e.asked[name] = true
	}
	return v
}

func (e *evaluator) set(name string, v value) value {
	if e.loops > 0 {
		v = unknown
	}
	e.spend(len(e.facts) / 4)
	e.facts = e.facts.with(name, v)
	return v
}

func (e *evaluator) assignment() value {
	defer e.nest()()
	if len(e.words) > 2 && isLetter(e.words[0].text[0]) && slices.Contains([]string{"=", "+=", "-="}, e.words[1].text) {
		name, operator := e.words[0].text, e.words[1].text
		e.words = e.words[2:]
		if operator == "=" {
			return e.set(name, e.assignment())
		}
		return e.set(name, apply(operator[:1], e.lookUp(name), e.assignment()))
	}
	test := e.binary(0)
	if e.eat("?") == "" {
		return test
	}
	test = apply("!=", test, "0")
	yes := e.guarded(test, e.assignment)
	e.failed = e.eat(":") == ""
	no := e.guarded(apply("==", test, "0"), e.assignment)
	return map[value]value{"1": yes, "0": no}[test]
}

// guarded reads an operand that is evaluated only if runs is true.
func (e *evaluator) guarded(runs value, read func() value) value {
	before := e.facts
	result := read()
	if runs == truth(false) {
		e.facts = before
	} else if runs == unknown {
		e.facts = before.meet(e.facts)
	}
	return result
}

var levels = [][]string{{"||"}, {"&&"}, {"==", "!="}, {"<", ">", "<=", ">="}, {"+", "-"}}

func (e *evaluator) binary(level int) value {
	if level == len(levels) {
		return e.operand()
	}
	read := func() value { return e.binary(level + 1) }
	left := read()
	for operator := e.eat(levels[level]...); operator != ""; operator = e.eat(levels[level]...) {
		if operator != "||" && operator != "&&" {
			left = apply(operator, left, read())
			continue
		}
		decisive := truth(operator == "||")
		left = apply("!=", left, "0")
		if right := apply("!=", e.guarded(apply("!=", left, decisive), read), "0"); right == decisive || left != decisive && left != unknown {
			left = right
		}
	}
	return left
}

func apply(operator string, left, right value) value {
	if operator == "==" {
		return equal(left, right)
	}
	a, aKnown := left.number()
	b, bKnown := right.number()
	switch {
	case !aKnown || !bKnown:
		return unknown
	case operator == "+":
		return numberValue(a + b)
	case operator == "-":
		return numberValue(a - b)
	case operator == "!=":
		return truth(a != b)
	}
	return truth(a < b && operator[0] == '<' || a > b && operator[0] == '>' || a == b && len(operator) == 2)
}

func (e *evaluator) operand() value {
	defer e.nest()()
	for _, form := range []struct{ spelling, fact string }{
		{"* yytext", firstByte}, {"yytext [ 0 ]", firstByte}, {"yytext [ yyleng - 1 ]", lastByte}, {"YYSTATE", startCondition},
	} {
		if len(e.words) > 0 && e.words[0].text[0] == form.spelling[0] {
			texts := strings.Fields(form.spelling)
			if slices.EqualFunc(e.words[:min(len(texts), len(e.words))], texts, func(w word, text string) bool { return w.text == text }) {
				e.words = e.words[len(texts):]
				return e.lookUp(form.fact)
			}
		}
	}
	switch operator := e.eat("(", "!", "-", "++", "--"); {
	case e.failed || len(e.words) == 0:
		e.failed = true
		return unknown
	case operator == "(":
		result := e.assignment()
		e.failed = e.eat(")") == ""
		return result
	case operator == "!":
		return apply("==", e.operand(), "0")
	case operator == "-":
		return apply("-", "0", e.operand())
	case operator != "":
		name := e.words[0].text
		e.words, e.failed = e.words[1:], !isLetter(name[0])
		return e.set(name, apply(operator[:1], e.lookUp(name), "1"))
	}
	text := e.words[0].text
	switch e.words = e.words[1:]; {
	case !isLetter(text[0]):
		e.failed = !isDigit(text[0]) && text[0] != '\'' && text[0] != '"'
		return constant(text)
	case startsWith(e.words, "("):
		_, n := enclosed(e.words)
		e.facts, e.words = e.facts.forget(assigned(e.words[:n])...), e.words[n:]
		return unknown
	}
	result := e.lookUp(text)
	if operator := e.eat("++", "--"); operator != "" {
		e.set(text, apply(operator[:1], result, "1"))
	}
	return result
}

// constant reads an integer, or a character of ASCII. The value of another depends on the compiler.
func constant(text string) value {
	if n, err := strconv.ParseInt(text, 0, 32); err == nil {
		return numberValue(int(n))
	}
	if char, err := strconv.Unquote(strings.NewReplacer(`'\"'`, `'"'`, `'\0'`, `'\x00'`).Replace(text)); err == nil && text[0] == '\'' && len(char) == 1 && char[0] < 0x80 {
		return numberValue(int(char[0]))
	}
	return unknown
}

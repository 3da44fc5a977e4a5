package lexer

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestAGrammarOfManyKeywordsStillWarmsItsTable(t *testing.T) {
	r, words := rand.New(rand.NewPCG(8, 8)), make([]string, 1200)
	for i := range words {
		for range 8 {
			words[i] += string('a' + r.Int32N(26))
		}
	}
	s := newSubject(t, "keyword = words { "+strings.Join(words, " ")+" }\nname = /[a-z]+/\nspace = \" \"", nil)
	lx := s.tuned["default"]
	var text []byte
	for range 20 * len(words) {
		text = append(text, words[r.IntN(len(words))]+" "...)
	}
	same(t, "many keywords", s, text, facts(lx, text), facts(s.tabulated, text))
	if filled := count(lx, text).Filled; filled > len(words) {
		t.Errorf("a second scan of one text filled %d entries", filled)
	}
}

func TestBackingUpCostsWhatTheMinimalDFADoes(t *testing.T) {
	const source = "x = /((a{7})*|(a{11})*|(a{13})*|a*)b/" // 1,001 states in the loop, all equivalent
	text := strings.Repeat("a", 20_000)
	if got, least := steps(compile(t, source), text), steps(compile(t, "x = /a*b/"), text); got > 4*least {
		t.Errorf("%d steps, but %d for the minimal DFA's own pattern", got, least)
	}
	s := newSubject(t, source, nil)
	same(t, "changing DFAs on the way", s, []byte(text), facts(s.tuned["default"], []byte(text)), facts(s.tabulated, []byte(text)))
}

package lexer

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestAGrammarTooLargeForALazyDFAStillWarmsItsTable(t *testing.T) {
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
	same(t, "changing DFAs on the way", s, text, facts(lx, text), facts(s.tabulated, text))
	if filled := count(lx, text).filled; filled > len(words) {
		t.Errorf("a second scan of one text filled %d entries", filled)
	}
}

func TestBackingUpCostsWhatTheMinimalDFADoes(t *testing.T) {
	const source = "x = /((a{7})*|(a{11})*|(a{13})*|a*)b/" // 1,001 states in the loop, all equivalent
	text := strings.Repeat("a", 20_000)
	lazy, whole := compile(t, source), compile(t, source, func(c *config) { c.tuning.wholeDFAs = true })
	if got, least := steps(lazy, text), steps(whole, text); got > 4*least {
		t.Errorf("%d steps, but %d with whole DFAs from the start", got, least)
	}
	s := newSubject(t, source, nil)
	same(t, "changing DFAs on the way", s, []byte(text), facts(s.tuned["default"], []byte(text)), facts(s.tabulated, []byte(text)))
}

func TestTheTableWeighsTheStatesOfConditions(t *testing.T) {
	lx := compile(t, "x = \"<\" followed by /("+strings.Repeat("a*b|", 600)+"a*c)/\ny = /./")
	s := lx.scan([]byte("<aaaa"), 0)
	defer s.release()
	if s.next(); s.weight <= len(s.views) {
		t.Errorf("the table has the weight %d, which is only that of its views", s.weight)
	}
}

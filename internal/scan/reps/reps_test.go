package reps

import (
	"bytes"
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/scan/dfa"
	"github.com/lexls/lexls/internal/scan/input"
)

// tokenize is figure 3b's outer loop. It calls each after every search.
func tokenize(t *testing.T, source string, text []byte, each func(s *Scanner, start int, q *Search)) {
	t.Helper()
	g, mistakes := grammar.Load("test.lexls", []byte(source), nil)
	if len(mistakes) > 0 {
		t.Fatal(mistakes)
	}
	a, window, s := dfa.NewCache(g).Mode(g.Modes[0], nil), new(input.Window), new(Scanner)
	window.OpenBytes(text)
	s.Open(window, nil)
	for pos := 0; pos < len(text); {
		q := Search{State: a.Start(0, false), Pos: pos}
		s.BeginToken(pos)
		s.Run(&q, NoPause)
		each(s, pos, &q)
		pos = max(q.Match.End, pos+1)
	}
}

func TestRepsExampleIsLinearAndEachTokenDependsOnAllTheText(t *testing.T) {
	text, steps := bytes.Repeat([]byte("abc"), 2000), 0
	tokenize(t, "a = \"abc\"\nb = /(abc)*d/", text, func(s *Scanner, start int, q *Search) {
		if steps = s.Steps; q.Match.End != start+3 || q.Match.Rule.Kind != "a" || q.Lookahead != len(text)+1 {
			t.Fatalf("at %d: %+v", start, q)
		}
	})
	if steps > 8*len(text) {
		t.Errorf("%d steps for %d bytes", steps, len(text))
	}
}

func TestOnlyASecondSearchOverSomeTextTabulates(t *testing.T) {
	line, most := "<"+strings.Repeat("a", 200)+"\n", 0
	tokenize(t, "x = /<a*>/\ny = /[<\\n]|a+/", []byte(strings.Repeat(line, 200)), func(s *Scanner, start int, _ *Search) {
		if start > 150*len(line) { // by then the states have their indexes, and searches skim
			most = max(most, len(s.failed.verdicts))
		}
	})
	if most > 0 {
		t.Errorf("%d verdicts that no search can use", most)
	}
}

func TestTheMemoStaysSmallWhenSearchesPassInManyStates(t *testing.T) {
	const size = 6000
	most, steps, crowded := 0, 0, false
	tokenize(t, `x = /((a{7})*|(a{11})*)b/`, bytes.Repeat([]byte("a"), size), func(s *Scanner, _ int, _ *Search) {
		most, steps, crowded = max(most, len(s.failed.verdicts)), s.Steps, crowded || s.Crowded()
	})
	if most > size || steps > 1000*size || !crowded {
		t.Errorf("%d verdicts and %d steps for %d bytes; crowded: %t", most, steps, size, crowded)
	}
}

func TestTheMemoForgetsWhatLiesBehind(t *testing.T) {
	// Each search fails 100 bytes on, so some verdict always lies ahead.
	most := 0
	tokenize(t, `x = /a[ab]{100}c/`, bytes.Repeat([]byte("abbbbbbbbbbbbbbbbbbbbbbbb"), 4000), func(s *Scanner, _ int, _ *Search) {
		most = max(most, len(s.failed.verdicts), len(s.failed.lists))
	})
	if most == 0 || most > 4*fewest {
		t.Errorf("the memo grew to %d", most)
	}
}

func TestASearchThatPausesGivesTheSame(t *testing.T) {
	text := []byte("aaéaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab")
	g, _ := grammar.Load("test.lexls", []byte("x = /[aé]+/ followed by \"ab\"\ny = \"a\""), nil)
	a, window := dfa.NewCache(g).Mode(g.Modes[0], nil), new(input.Window)
	window.OpenBytes(text)
	for _, stride := range []int{1, 2, 7, len(text) + 1} {
		var s Scanner
		s.Open(window, text)
		q := Search{State: a.Start(0, false)}
		for q.State != nil {
			s.Run(&q, q.Pos+stride)
		}
		if q.Match.End != len(text)-2 || q.Match.Rule.Kind != "x" || q.Lookahead != len(text) {
			t.Errorf("pausing every %d bytes: %+v", stride, q)
		}
	}
}

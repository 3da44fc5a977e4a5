package lexer

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/lexls/lexls/internal/compile/testgrammar"
)

// FuzzScanners holds every way of scanning equal to the backtracking scanner, on the grammar that seed picks.
func FuzzScanners(f *testing.F) {
	for seed := range uint64(8) {
		f.Add(seed, testgrammar.Text(rand.NewPCG(seed, 8), 60))
	}
	f.Fuzz(func(t *testing.T, seed uint64, text []byte) {
		text = text[:min(len(text), 200)] // the reference is slow
		s := newSubject(t, testgrammar.Random(rand.NewPCG(seed, 9)), testgrammar.Resolver)
		same(t, "tabulating", s, text, described(s.tabulated, text), naiveTokens(s.grammar, s.resolve, text))
		s.checkAllAgree(t, text)
		if len(text) > 0 {
			long := bytes.Repeat(text, 1+1024/len(text))
			same(t, "lanes", s, long, facts(s.tuned["table"], long), facts(s.tabulated, long))
		}
	})
}

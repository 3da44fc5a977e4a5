package hint

import (
	"math/rand/v2"
	"regexp"
	"regexp/syntax"
	"testing"
)

func TestSearchEqualsTheRegexAlone(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	join := func(n int, parts ...string) (s string) {
		for range n {
			s += parts[r.IntN(len(parts))]
		}
		return s
	}
	matched := 0
	for range 20000 {
		regex := join(1, "(?m)", "(?mi)") + join(4, "k", "S", "é", "ſ", "\ufffd", "|", "(ks|É)", "(k)+", "s*", "(s){0,2}", "^", "$", `\n`, "[ks]")
		tree, err := syntax.Parse(regex, syntax.Perl)
		if err != nil {
			t.Fatal(err)
		}
		sample, want := NewSample([]byte(join(4, "k", "K", "\u212a", "s", "S", "ſ", "é", "É", "\xff", "\r\n"))), -1
		if match := regexp.MustCompile(regex).FindIndex(sample.text); match != nil {
			want, matched = match[0], matched+1
		}
		if got := NewSearch(regex, tree).Index(sample); got != want {
			t.Fatalf("%q in %q: got %d, want %d", regex, sample.text, got, want)
		}
	}
	if matched < 2000 {
		t.Errorf("only %d regexes matched", matched)
	}
}

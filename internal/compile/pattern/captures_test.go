package pattern

import "testing"

func TestHowATokenIsDivided(t *testing.T) {
	text := func(s string) *Expr { return Literal(s, false) }
	many := func(e *Expr) *Expr { return Repeat(e, 0, Unbounded) }
	for _, c := range []struct {
		name        string
		e           *Expr
		token, want string
	}{
		{"an earlier repetition takes all", Sequence(Capture(0, many(text("a"))), many(text("a"))), "aaa", "aaa"},
		{"but leaves what the rest needs", Sequence(Capture(0, many(text("a"))), text("a")), "aaa", "aa"},
		{"the first alternative that fits", Sequence(Capture(0, Choice(text("a"), text("ab"))), many(text("b"))), "ab", "a"},
		{"a later one if it does not", Sequence(Capture(0, Choice(text("a"), text("ab"))), text("c")), "abc", "ab"},
		{"a part that did not match", Choice(Capture(0, text("a")), text("b")), "b", ""},
		{"until takes the first end", Sequence(Capture(0, Until(text(","))), many(Chars(Any))), "a,b,", "a,"},
	} {
		if got, _, ok := NewExtractor(c.e, new(Values)).Extract([]byte(c.token)); !ok || got[0] != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got[0], c.want)
		}
	}
}

// Package testgrammar makes random grammars and texts for property tests. Both
// draw on a handful of characters, so that rules overlap and searches back up often.
package testgrammar

import (
	"fmt"
	"hash/fnv"
	"math/rand/v2"
	"strings"
)

// A Source of randomness. Both math/rand.Rand and math/rand/v2.Rand are one.
type Source interface{ Uint64() uint64 }

var pieces = []string{
	"a", "a", "a", "b", "b", "b", "c", "c", "ab", "abc", " ", " ", "(", ")", "\n", "\n", "\r\n", "\r", "A",
	"é", "😀", "\xff", "\xc3", "\xa9",
}

// Text returns n bytes, with line ends of all kinds, wide characters, invalid bytes and long runs.
func Text(source Source, n int) []byte {
	r := rand.New(source)
	usable := pieces[:[]int{8, 16, 21, len(pieces)}[r.IntN(4)]]
	var text []byte
	for len(text) < n {
		count := 1
		if r.IntN(40) == 0 {
			count += r.IntN(80)
		}
		text = append(text, strings.Repeat(usable[r.IntN(len(usable))], count)...)
	}
	return text[:n]
}

// Random returns a grammar with no mistakes, which may use every construct. Compile it with Resolver.
func Random(source Source) string { return write(rand.New(source), "random") }

// Resolver knows the languages that Random's grammars embed, by name or by captured text.
func Resolver(name, _ string) (file string, source []byte, ok bool) {
	if name == "shared" {
		return "shared.lexls", []byte("library\nlet word = /[ab]+/\ncomment = \"c\" \"b\" | \"ab\" \"c\"\n"), true
	}
	if name != "a" && name != "b" && name != "ab" && !strings.HasPrefix(name, "guest") {
		return "", nil, false
	}
	hash := fnv.New64a()
	hash.Write([]byte(name))
	return name + ".lexls", []byte(write(rand.New(rand.NewPCG(hash.Sum64(), 0)), name)), true
}

type writer struct {
	*rand.Rand
	strings.Builder
	modes []string
	rich  bool // it may use captures, contexts, line starts and embedding
	mixes bool // it may use what mixes languages too
}

func write(r *rand.Rand, language string) string {
	w := &writer{Rand: r, modes: []string{"main", "one", "two"}[:1+r.IntN(3)], rich: r.IntN(3) > 0}
	if w.mixes = w.rich && r.IntN(3) > 0; w.mixes {
		fmt.Fprintf(w, "language %s\nuse shared\nhost %s\ntrivia blank\n", language, w.one(w.guest(), w.guest(), "none"))
	} else {
		fmt.Fprintf(w, "language %s\nlet word = /[ab]+/\ntrivia blank\n", language)
	}
	for i, mode := range w.modes {
		fmt.Fprintf(w, "mode %s {\n", mode)
		for range 1 + w.IntN(6) {
			w.rule()
		}
		w.modeExtras(i)
		w.WriteString("}\n")
	}
	// These make every name that the rules above may use exist.
	w.WriteString("blank = \" \"+\nkeyword = \"(\" (tag: \"c\"*) \")\"\nstring = \"é\"\n")
	return w.String()
}

func (w *writer) one(choices ...string) string { return choices[w.IntN(len(choices))] }
func (w *writer) sometimes(n int) bool         { return w.IntN(n) == 0 }

// guest returns a language's name.
func (w *writer) guest() string {
	return w.one("a", "b", fmt.Sprint("guest", w.IntN(200)), fmt.Sprint("guest", w.IntN(200)))
}

func (w *writer) modeExtras(index int) {
	if w.mixes && w.sometimes(6) {
		w.WriteString("  include shared\n" + w.one("", "  drop comment \"c\"\n"))
	}
	if w.mixes && w.sometimes(2) {
		fmt.Fprintf(w, "  else -> %s\n", w.one("take plain", "embed host", "embed "+w.guest(), "embed "+w.guest(), "embed $tag or take string"))
		return
	}
	if w.sometimes(2) {
		w.WriteString("  other = /(?s:.)/\n")
	}
	if later := w.modes[index+1:]; len(later) > 0 && w.sometimes(4) {
		fmt.Fprintf(w, "  %s %s\n", w.one("include", "else -> switch"), w.one(later...))
	} else if w.rich && w.sometimes(2) {
		fmt.Fprintf(w, "  else -> %s\n", w.one("pop", "pop all"))
	}
}

func (w *writer) rule() {
	kind := w.one("keyword", "string", "comment", "plain", "blank")
	if w.mixes && w.sometimes(10) {
		fmt.Fprintf(w, "  prefer %s = %s", kind, w.pattern(2))
	} else {
		fmt.Fprintf(w, "  %s = %s", kind, w.tokenPattern())
		for n := 0; n == 0 && w.sometimes(4) || 0 < n && n < 3 && w.mixes && w.sometimes(3); n++ {
			fmt.Fprintf(w, " %s %s", w.one("followed by", "not followed by"), w.lookahead())
		}
	}
	if w.rich && w.sometimes(5) {
		fmt.Fprintf(w, " %s %s", w.one("after", "not after"), w.one("keyword", "string", "keyword | string"))
	}
	mode := w.one(w.modes...)
	switch {
	case w.mixes && w.sometimes(6):
		fmt.Fprintf(w, " -> %sstand for %s%s", w.one("", "", "pop, "), w.one(`"a"`, `"c"`, `"("`, `"\n"`, `"é"`), w.one("", "", ", push "+mode, ", queue "+mode))
	case w.mixes && w.sometimes(8):
		fmt.Fprintf(w, " -> %sembed %s balanced to %s up to %s", w.one("", "queue "+mode+", "), w.guest(), w.one(`")"`, `")" | "c"`, w.lookahead()), w.one(`"\r"`, `"\n" "\n"`, w.lookahead()))
	case w.rich && w.sometimes(12):
		fmt.Fprintf(w, " -> %sembed %s up to %s", w.one("", "push "+mode+", "), w.one(w.guest(), w.guest(), "$tag"), w.lookahead())
	case w.rich && w.sometimes(12):
		w.WriteString(" -> " + w.one("queue "+mode, "pop all", "pop, push "+mode))
	case len(w.modes) > 1 && w.sometimes(3):
		w.WriteString(" -> " + w.one("push "+mode, "switch "+mode, "pop", "pop"))
	}
	w.WriteByte('\n')
}

func (w *writer) tokenPattern() string {
	switch {
	case w.mixes && w.sometimes(8):
		return fmt.Sprintf(w.one(`(name = %s) %s`, `%s (name = %s)? " "*`, `(name = %s) | "c" (number = (tag: %s))`, `(name = %s) (number = %s) $tag`), w.pattern(1), w.pattern(1))
	case w.mixes && w.sometimes(4):
		return w.one(`"("`, `")"`, `"c" "c"`, `"(" "a"`, `"\n"`, `^ " "`) // rare enough to leave text between the rules
	case w.sometimes(8):
		return w.literal() + " ! " + w.pattern(2)
	case w.rich && w.sometimes(6):
		return w.literal() + " " + w.wild(3)
	case w.sometimes(10):
		return w.literal() + w.one(" ", " ! ") + "until (" + w.lookahead() + ")"
	case w.rich && w.sometimes(6):
		return w.one(`"(" (tag: word)`, `"c" (tag: "a"*)`, `(tag: /[ab(]/) "c"`, `"\n" (tag: " "*)`)
	case w.rich && w.sometimes(6):
		return w.one(`$tag ")"`, `"c" $tag.mirror`, `"\n" $tag.width`, `^ $tag "b"*`, `^ `+w.pattern(1), w.pattern(1)+` eol`)
	}
	return w.pattern(3)
}

// wild puts cuts, line starts, ends and captures anywhere, and may match the empty string.
func (w *writer) wild(depth int) string {
	if depth == 0 || w.sometimes(5) {
		return w.one(w.literal(), w.literal(), `/[^a]/`, `/[ab]/`, `eol`, `eof`, `^`, `!`, `$tag`, `(tag: /[ab]/)`)
	}
	return fmt.Sprintf(w.one("(%s %s)", "(%s | %s)", "(%s* %s)", "(%s %s?)", "(%s %s)+"), w.wild(depth-1), w.wild(depth-1))
}

func (w *writer) lookahead() string {
	if w.rich && w.sometimes(4) {
		return w.one(`eol`, `eof | "c"`, `^ "a"`, `$tag "c"`, `" "* eol`, `^ $tag eol`)
	}
	return w.pattern(2)
}

func (w *writer) literal() string {
	return w.one(`"a"`, `"b"`, `"c"`, `"ab"`, `"abc"`, `"("`, `" "`, `"\n"`, `"é"`, `"a"i`)
}

// pattern never matches the empty string.
func (w *writer) pattern(depth int) string {
	if depth == 0 || w.sometimes(4) {
		return w.one(w.literal(), w.literal(), w.literal(), `word`, `/[^a]/`, `/[bc😀]/`, `/./`, `/\pL/`, `/(ab){1,2}/`)
	}
	left, right := w.pattern(depth-1), w.pattern(depth-1)
	return fmt.Sprintf(w.one("(%s %s)", "(%s | %s)", "(%s* %s)", "(%s %s*)", "(%s %s?)", "(%s+ %s)"), left, right)
}

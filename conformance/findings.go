package main

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/lexer"
)

const (
	defaultExamples = 3
	// contextBytes is how much of a line is shown on each side: minified files are one line.
	contextBytes = 50
)

// findings groups what is wrong by kind, and keeps a few examples of each.
type findings struct {
	limit  int // examples of each kind; 0 keeps nothing
	groups map[string]*group
}

type group struct {
	kind          string
	count, firsts int
	// A file's first difference is the likely cause of those after it, so these are shown first.
	leading, later []string
	seen           map[string]bool // the texts that have an example
}

func (f *findings) add(kind string, text []byte, first bool, example func() string) {
	if f.limit == 0 {
		return
	}
	if f.groups == nil {
		f.groups = map[string]*group{}
	}
	g := f.groups[kind]
	if g == nil {
		g = &group{kind: kind, seen: map[string]bool{}}
		f.groups[kind] = g
	}
	g.count++
	examples := &g.later
	if first {
		g.firsts++
		examples = &g.leading
	}
	if len(*examples) < f.limit && !g.seen[string(text)] {
		g.seen[string(text)] = true
		*examples = append(*examples, example())
	}
}

func (f *findings) difference(file corpus.File, d compare.Difference, token lexer.Token, first bool) {
	start, end := max(d.Expected.Start, token.Start), min(d.Expected.End, token.End)
	f.add(d.Kind, file.Text[start:end], first, func() string {
		return fmt.Sprintf("%s\n    expected %s\n    found    %s", context(file, start, end),
			excerpt(file.Text[d.Expected.Start:d.Expected.End]), describe(file, token))
	})
}

func (f *findings) invalid(file corpus.File, token lexer.Token) {
	kind := fmt.Sprintf("invalid %s in %s, mode %s", token.Kind, token.Language, token.Mode)
	f.add(kind, file.Text[token.Start:token.End], false, func() string {
		return fmt.Sprintf("%s\n    found    %s: %s", context(file, token.Start, token.End), describe(file, token), token.Problem)
	})
}

func (f *findings) rejected(file corpus.File, reason string) {
	f.add("left out, since the oracle rejects the file", []byte(file.Path), false, func() string { return file.Path + ": " + reason })
}

func (f *findings) print(out io.Writer, language, match string) {
	groups := slices.SortedFunc(maps.Values(f.groups), func(a, b *group) int {
		return cmp.Or(b.firsts-a.firsts, b.count-a.count, strings.Compare(a.kind, b.kind))
	})
	for _, g := range groups {
		if !strings.Contains(g.kind, match) {
			continue
		}
		fmt.Fprintf(out, "%s: %s: %d times", language, g.kind, g.count)
		if g.firsts > 0 {
			fmt.Fprintf(out, ", the first difference in %d files", g.firsts)
		}
		fmt.Fprintln(out)
		examples := slices.Concat(g.leading, g.later)
		for _, example := range examples[:min(f.limit, len(examples))] {
			fmt.Fprintln(out, " ", example)
		}
		fmt.Fprintln(out)
	}
}

func describe(file corpus.File, token lexer.Token) string {
	return fmt.Sprintf("%s, %s as %q in mode %s (%s:%d)", excerpt(file.Text[token.Start:token.End]),
		token.Kind, token.Class, token.Mode, token.RuleFile, token.RuleLine)
}

// position gives a line, and a column in bytes, both from 1.
func position(file corpus.File, offset int) string {
	before := file.Text[:offset]
	return fmt.Sprintf("%s:%d:%d", file.Path, bytes.Count(before, []byte("\n"))+1, offset-bytes.LastIndexByte(before, '\n'))
}

// context shows the line that a range starts in, with the range between « and ».
func context(file corpus.File, start, end int) string {
	before := file.Text[max(0, start-contextBytes):start]
	before = before[bytes.LastIndexByte(before, '\n')+1:]
	after, _, _ := bytes.Cut(file.Text[end:min(len(file.Text), end+contextBytes)], []byte("\n"))
	return fmt.Sprintf("%s\n    %s«%s»%s", position(file, start), visible(before), shortened(file.Text[start:end]), visible(after))
}

func excerpt(text []byte) string { return "«" + shortened(text) + "»" }

func shortened(text []byte) string {
	if len(text) <= 2*contextBytes {
		return visible(text)
	}
	return visible(text[:contextBytes]) + " … " + visible(text[len(text)-contextBytes:])
}

// visible shows control characters as their pictures, such as ␊.
func visible(text []byte) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r < ' ':
			return '␀' + r
		case unicode.IsControl(r):
			return unicode.ReplacementChar
		}
		return r
	}, string(text))
}

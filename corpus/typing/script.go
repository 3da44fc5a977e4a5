// Package typing makes the keys that the benchmark times and the conformance run counts, and plays
// them on a document.
package typing

import (
	"bytes"
	"go/scanner"
	"go/token"
	"math/rand/v2"
	"slices"
	"unicode/utf8"

	"github.com/lexls/lexls/corpus"
)

// A Site is a place in a text, counted from 0. Only ASCII stands before it on its line, so Column
// is the same in bytes and in UTF-16 units.
type Site struct {
	Offset int `json:"-"`
	Line   int `json:"line"`
	Column int `json:"column"`
}

func (s Site) right(n int) Site { return Site{s.Offset + n, s.Line, s.Column + n} }

// An Edit replaces Deleted bytes at a site. Those of a [Script] neither add nor remove a line.
type Edit struct {
	Site
	Deleted  int    `json:"deleted"`
	Inserted string `json:"inserted"`
}

// Apply edits text in place.
func (e Edit) Apply(text []byte) []byte {
	return slices.Replace(text, e.Offset, e.Offset+e.Deleted, []byte(e.Inserted)...)
}

// A Script is the keys to time, and the edits that then restore the text.
type Script struct{ Keys, Undo []Edit }

// press types s at a site, a key for each byte.
func (script *Script) press(at Site, s string) {
	for i := range len(s) {
		script.Keys = append(script.Keys, Edit{Site: at.right(i), Inserted: s[i : i+1]})
	}
	script.Undo = slices.Insert(script.Undo, 0, Edit{Site: at, Deleted: len(s)})
}

// Typed is the script that types s at one site.
func Typed(at Site, s string) (script Script) {
	script.press(at, s)
	return script
}

// Reversed is the script that deletes what this one types.
func (script Script) Reversed() Script { return Script{Keys: script.Undo, Undo: script.Keys} }

// Top is the start of the line after the header.
var Top = Site{Offset: len(corpus.Header), Line: 1}

const (
	// Word is what is typed. No keyword holds any of its letters, so a name stays a name.
	Word = "xqzjxqzj"
	// KeysPerScript is enough for caches to warm up, and few enough for the slowest peer.
	KeysPerScript = 6 * len(Word)
)

// Sites are places to type at, in order and at most one a line.
type Sites []Site

// Calls finds the places just inside the names that stand before a parenthesis. Every peer
// colours those, so a key there changes a token that matters.
func Calls(text []byte) (sites Sites) {
	file := token.NewFileSet().AddFile("", -1, len(text))
	var s scanner.Scanner
	s.Init(file, text, nil, 0)
	var at Site
	for {
		pos, tok, name := s.Scan()
		offset := file.Offset(pos)
		if tok == token.EOF {
			return sites
		}
		if tok != token.IDENT || !bytes.HasPrefix(text[offset+len(name):], []byte("(")) {
			continue
		}
		at = at.advance(text, offset+1)
		if (len(sites) == 0 || sites[len(sites)-1].Line < at.Line) && at.afterASCII(text) {
			sites = append(sites, at)
		}
	}
}

// Anywhere types a word between two lower-case letters, in the middle half of text. The seed chooses where.
func Anywhere(text []byte, seed int) Script {
	isLower := func(b byte) bool { return 'a' <= b && b <= 'z' }
	var at Site
	for offset := len(text)/4 + random(seed).IntN(len(text)/2); offset < len(text); offset++ {
		at = at.advance(text, offset)
		if isLower(text[offset-1]) && isLower(text[offset]) && at.afterASCII(text) {
			break
		}
	}
	return Typed(at, Word)
}

func (s Site) advance(text []byte, offset int) Site {
	passed := text[s.Offset:offset]
	last := bytes.LastIndexByte(passed, '\n')
	if last < 0 {
		return s.right(len(passed))
	}
	return Site{offset, s.Line + bytes.Count(passed, []byte("\n")), len(passed) - last - 1}
}

func (s Site) afterASCII(text []byte) bool {
	return !slices.ContainsFunc(text[s.Offset-s.Column:s.Offset], func(b byte) bool { return b >= utf8.RuneSelf })
}

// Near types a word at each of a few neighbouring sites. The seed chooses where.
func (sites Sites) Near(seed int) (script Script) {
	words := KeysPerScript / len(Word)
	first := random(seed).IntN(len(sites) - words + 1)
	for i, site := range sites[first : first+words] {
		site.Offset += i * len(Word)
		script.press(site, Word)
	}
	return script
}

// Far types each key at another site, drawn from the whole text. The seed chooses where.
func (sites Sites) Far(seed int) (script Script) {
	draw := random(seed)
	var used []int
	for len(used) < min(KeysPerScript, len(sites)) {
		index := draw.IntN(len(sites))
		keysBefore, taken := slices.BinarySearch(used, index)
		if taken {
			continue
		}
		used = slices.Insert(used, keysBefore, index)
		site := sites[index]
		site.Offset += keysBefore
		script.press(site, Word[:1])
	}
	return script
}

func random(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 2)) }

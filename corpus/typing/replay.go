package typing

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

const (
	// keysPerCheck spaces the comparisons with a fresh scan, which cost the whole file each.
	keysPerCheck = 7
	randomEdits  = 500
	longestEdit  = 24
	// OpenerPlaces is how many places of a file each opener is typed at.
	OpenerPlaces = 40
)

// Rescans holds the bytes rescanned by each of many edits.
type Rescans []int

// Percentile returns the least count that p percent of the edits do not exceed.
func (r Rescans) Percentile(p int) int {
	if len(r) == 0 {
		return 0
	}
	return slices.Sorted(slices.Values(r))[max(0, (len(r)*p+99)/100-1)]
}

// An editor edits a document and a plain copy of its text. It stops at the first error.
type editor struct {
	doc     *Document
	text    []byte
	rescans Rescans
	err     error
}

func open(lx *lexer.Lexer, text []byte) *editor {
	doc, err := Open(lx, text)
	return &editor{doc: doc, text: slices.Clone(text), err: err}
}

func (e *editor) replace(start, end int, with []byte) (change incremental.Change) {
	if e.err == nil {
		edit := Edit{Site: Site{Offset: start}, Deleted: end - start, Inserted: string(with)}
		change, _, e.err = e.doc.Press(edit)
		e.text = edit.Apply(e.text)
	}
	return change
}

func (e *editor) typeAt(at int, keys []byte) {
	for len(keys) > 0 {
		_, size := utf8.DecodeRune(keys)
		e.rescans = append(e.rescans, e.replace(at, at, keys[:size]).Rescanned)
		at, keys = at+size, keys[size:]
		if len(e.rescans)%keysPerCheck == 0 {
			e.check()
		}
	}
}

func (e *editor) check() {
	if e.err != nil {
		return
	}
	if err := e.doc.Verify(); err != nil {
		e.err = fmt.Errorf("after %d edits, %w", len(e.rescans), err)
	} else if !bytes.Equal(e.doc.Text(), e.text) {
		e.err = fmt.Errorf("after %d edits, the document has the wrong text", len(e.rescans))
	}
}

func (e *editor) finish() (Rescans, error) {
	e.check()
	return e.rescans, e.err
}

// TypeAtEnd types text into an empty document, key by key.
func TypeAtEnd(lx *lexer.Lexer, text []byte) (Rescans, error) {
	e := open(lx, nil)
	e.typeAt(0, text)
	return e.finish()
}

// RetypeLines empties each line in turn and types it again, with the rest of the text in place.
func RetypeLines(lx *lexer.Lexer, text []byte) (Rescans, error) {
	e := open(lx, text)
	at := 0
	for line := range bytes.Lines(text) {
		keys := bytes.TrimRight(line, "\r\n")
		e.replace(at, at+len(keys), nil)
		e.typeAt(at, keys)
		at += len(line)
	}
	return e.finish()
}

// EditAtRandom replaces seeded random ranges with other pieces of the text. The edits pile up.
func EditAtRandom(lx *lexer.Lexer, text []byte) (Rescans, error) {
	e := open(lx, text)
	draw := random(1)
	piece := func(size int) (start, end int) {
		start = draw.IntN(size + 1)
		return start, min(size, start+draw.IntN(longestEdit))
	}
	for range randomEdits {
		start, end := piece(len(e.text))
		from, to := piece(len(text))
		e.rescans = append(e.rescans, e.replace(start, end, text[from:to]).Rescanned)
		e.check()
	}
	return e.finish()
}

// An Opener is a bracket, a quote or a mark such as {{, and where it was typed.
type Opener struct {
	Keys   string
	Offset int
}

// TypeOpeners types each opener key by key, and takes it back, at some of the places. An opener
// costs what its dearest key does. It also returns those of which a key changed the tokens, or
// rescanned the text, up to the end.
func TypeOpeners(lx *lexer.Lexer, text []byte, places []int, openers []string) (rescans Rescans, toTheEnd []Opener, err error) {
	e := open(lx, text)
	for i := range min(OpenerPlaces, len(places)) {
		at := places[i*len(places)/min(OpenerPlaces, len(places))]
		for _, opener := range openers {
			dearest, far := 0, false
			for key := range len(opener) {
				change := e.replace(at+key, at+key, []byte{opener[key]})
				dearest = max(dearest, change.Rescanned)
				far = far || change.NewEnd.Bytes == len(e.text) || change.Rescanned >= len(text)-at
			}
			e.rescans = append(e.rescans, dearest)
			if far {
				toTheEnd = append(toTheEnd, Opener{opener, at})
			}
			e.check()
			e.replace(at, at+len(opener), nil)
		}
	}
	rescans, err = e.finish()
	return rescans, toTheEnd, err
}

// Places returns the starts of the wanted tokens in the first half of a text.
func Places(lx *lexer.Lexer, text []byte, wanted func(lexer.Token) bool) []int {
	var places []int
	for token := range lx.Tokens(text) {
		if token.Start >= len(text)/2 {
			break
		}
		if wanted(token) {
			places = append(places, token.Start)
		}
	}
	return places
}

// IsCode reports whether a token is no string, comment or regex.
func IsCode(token lexer.Token) bool {
	class, _, _ := strings.Cut(token.Class, ".")
	return class != "string" && class != "comment" && class != "regexp"
}

package engine

import (
	"cmp"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/internal/store/lastscan"
	"github.com/lexls/lexls/lexer"
)

const (
	maxListed  = 50 // rescanned tokens in an answer; an edit may rescan the whole text
	maxExcerpt = 24 // bytes of a listed token's text, and of what it looked at
)

// A place is a line and a column in UTF-16 units, both from 0.
type place [2]int

type edit struct {
	From   place  `json:"from"`
	To     place  `json:"to"`
	Insert string `json:"insert"`
}

// A paintRequest is applied in the order of its fields.
type paintRequest struct {
	Text    *string    `json:"text"`
	Grammar *string    `json:"grammar"`
	Edits   []edit     `json:"edits"`
	Visible [][2]place `json:"visible"`
	Cursor  place      `json:"cursor"`
}

type painting struct {
	Broken bool    `json:"broken"` // the latest grammar has errors, so the one before it is in use
	Total  int     `json:"total"`
	Runs   []run   `json:"runs"`
	Cursor *token  `json:"cursor"`
	Rescan *rescan `json:"rescan"` // nil until the first edit with this grammar
}

// A run is a visible token that needs a mark.
type run struct {
	From      place  `json:"from"`
	To        place  `json:"to"`
	Classes   string `json:"classes"`
	Rescanned bool   `json:"rescanned"`
}

type token struct {
	From    place  `json:"from"`
	To      place  `json:"to"`
	Reach   place  `json:"reach"` // the end of the last character that it looked at
	Ahead   int    `json:"ahead"` // bytes of the text that it looked at past its end
	SawEnd  bool   `json:"sawEnd"`
	Text    string `json:"text"`
	Seen    string `json:"seen"` // the text from To to Reach
	Kind    string `json:"kind"`
	Classes string `json:"classes"`
	Mode    string `json:"mode"`
	Problem string `json:"problem"`
}

type rescan struct {
	Count  int     `json:"count"`
	Bytes  int     `json:"bytes"`
	Tokens []token `json:"tokens"`

	start, end int
}

// A pane is the engine's copy of an editor's text.
type pane struct {
	doc    *incremental.Document
	broken bool
	rescan *rescan
}

func (p *pane) paint(request paintRequest) (*painting, error) {
	if err := p.load(request.Text, request.Grammar); err != nil {
		return nil, err
	}
	if err := p.apply(request.Edits); err != nil {
		return nil, err
	}
	result := &painting{Broken: p.broken, Total: p.doc.Total().Tokens, Runs: p.runs(request.Visible), Rescan: p.rescan}
	if t, _, ok := p.doc.Find(incremental.ByBytes, min(p.offset(request.Cursor), p.doc.Len()-1)); ok {
		result.Cursor = new(p.describe(t))
	}
	return result, nil
}

// load takes a new text, a new grammar, both or neither. Until a grammar has compiled, the text is plain.
func (p *pane) load(text, grammar *string) (err error) {
	var lx *lexer.Lexer
	if grammar != nil {
		source := []byte(*grammar)
		lx, err = lexer.Compile(grammarFile, source, lexer.WithResolver(resolverFor(source)))
		p.broken = err != nil
	}
	switch {
	case text != nil:
		if lx == nil {
			if lx, err = lexer.Compile("plain.lexls", []byte("else -> take text\nspace = /\\n/")); err != nil {
				return err
			}
		}
		p.rescan = nil
		p.doc, err = incremental.New(lx, []byte(*text))
		return err
	case p.doc == nil:
		return errors.New("the first request must hold the text")
	case lx != nil:
		p.rescan = nil
		p.doc.SetLexer(lx)
	}
	return nil
}

// apply makes the edits, and notes what the last one rescanned.
func (p *pane) apply(edits []edit) error {
	defer func() { lastscan.Observe = nil }()
	for _, e := range edits {
		r := new(rescan)
		lastscan.Observe = func(start, end int) { r.start, r.end = start, end }
		change, err := p.doc.Edit(p.offset(e.From), p.offset(e.To), []byte(e.Insert))
		if err != nil {
			return err
		}
		r.Bytes, p.rescan = change.Rescanned, r
	}
	if len(edits) > 0 {
		p.listTokens(p.rescan)
	}
	return nil
}

func (p *pane) runs(visible [][2]place) []run {
	runs, done := []run{}, 0
	for _, part := range visible {
		for t := range p.doc.Tokens(max(done, p.offset(part[0])), p.offset(part[1])) {
			rescanned := p.rescan != nil && p.rescan.start <= t.Start && t.End <= p.rescan.end
			if classes := classesOf(t.Type); classes != "" || rescanned {
				runs = append(runs, run{p.place(t.Start), p.place(t.End), classes, rescanned})
			}
			done = t.End
		}
	}
	return runs
}

func (p *pane) listTokens(r *rescan) {
	r.Tokens = []token{}
	_, before, _ := p.doc.Find(incremental.ByBytes, r.start)
	_, through, _ := p.doc.Find(incremental.ByBytes, r.end)
	r.Count = through.Tokens - before.Tokens
	for t := range p.doc.Tokens(r.start, r.end) {
		if len(r.Tokens) == min(r.Count, maxListed) {
			break
		}
		r.Tokens = append(r.Tokens, p.describe(t))
	}
}

func (p *pane) describe(t lexer.Token) token {
	reach := min(max(t.Lookahead, t.End), p.doc.Len())
	mode := t.Mode
	if t.Language != p.doc.Lexer().Name() {
		mode = t.Language + ": " + mode
	}
	return token{
		From: p.place(t.Start), To: p.place(t.End), Reach: p.place(p.endOfCharacter(reach)),
		Ahead: reach - t.End, SawEnd: t.Lookahead > p.doc.Len(),
		Text: p.excerpt(t.Start, t.End), Seen: p.excerpt(t.End, p.endOfCharacter(reach)),
		Kind: t.Kind, Classes: classesOf(t.Type), Mode: mode, Problem: t.Problem,
	}
}

// excerpt leaves out the middle of a long text.
func (p *pane) excerpt(start, end int) string {
	if end-start <= maxExcerpt {
		return string(p.doc.AppendText(nil, start, end))
	}
	head := p.doc.AppendText(nil, start, p.endOfCharacter(start+maxExcerpt/2))
	return string(p.doc.AppendText(append(head, "…"...), p.endOfCharacter(end-maxExcerpt/3), end))
}

// endOfCharacter moves an offset that is inside a character to the end of it.
func (p *pane) endOfCharacter(offset int) int {
	for _, b := range p.doc.AppendText(nil, offset, offset+utf8.UTFMax) {
		if utf8.RuneStart(b) {
			break
		}
		offset++
	}
	return offset
}

// classesOf gives the classes that highlight.CSS styles.
func classesOf(t *lexer.Type) string {
	classes := strings.ReplaceAll(t.Class, ".", " ")
	if t.Invalid {
		return cmp.Or(classes, "error") + " invalid"
	}
	return classes
}

func (p *pane) offset(at place) int {
	return p.doc.Offset(incremental.Position{Line: at[0], Column: at[1]}, incremental.UTF16)
}

func (p *pane) place(offset int) place {
	at := p.doc.Position(offset, incremental.UTF16)
	return place{at.Line, at.Column}
}

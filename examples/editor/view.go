package main

import (
	"context"
	"strconv"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/uniseg"

	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/incremental"
)

const (
	tabWidth = 4
	// patience is how long a frame waits for colours. A jump far ahead shows plain text first.
	patience = 10 * time.Millisecond
)

type view struct {
	screen    tcell.Screen
	theme     *highlight.Theme
	top, left int // the first line, and the first character of each, that is shown
	stopScan  context.CancelFunc
}

// rows leaves one for the status line.
func (v *view) rows() int {
	_, height := v.screen.Size()
	return max(height-1, 1)
}

func (v *view) draw(b *buffer, status string) {
	width, _ := v.screen.Size()
	cursorX := v.scrollTo(b, width)
	shown := window{b.text(), v.left, width}
	_, end := shown.Line(v.top + v.rows() - 1)
	shown.Snapshot = v.scan(b.draft, end)

	base := styled(tcell.StyleDefault, v.theme.Base())
	v.screen.Fill(' ', base)
	var text []byte
	for y := range v.rows() {
		x := 0
		for span := range v.theme.Spans(shown, v.top+y) {
			text = shown.AppendText(text[:0], span.Start, span.End)
			x = layOut(string(text), x, v.putter(y, styled(base, span.Style)))
		}
	}
	for x := layOut(status, 0, v.putter(v.rows(), base.Reverse(true))); x < width; x++ {
		v.screen.Put(x, v.rows(), " ", base.Reverse(true))
	}
	v.screen.ShowCursor(cursorX, b.position().Line-v.top)
	v.screen.Show()
}

// scrollTo brings the cursor into view, and returns its cell.
func (v *view) scrollTo(b *buffer, width int) (x int) {
	at := b.position()
	v.top = min(max(v.top, at.Line-v.rows()+1), at.Line)
	if v.left = max(v.left, at.Column-width+1); at.Column <= v.left {
		v.left = max(at.Column-width/2, 0)
	}
	for ; ; v.left++ {
		before := b.text().AppendText(nil, b.offset(at.Line, v.left), b.cursor)
		if x = layOut(string(before), 0, func(int, string) {}); x < width || len(before) == 0 {
			return x
		}
	}
}

// scan returns the tokens up to an offset, or else those found so far, and then asks for a frame when it has all.
func (v *view) scan(draft *incremental.Draft, to int) *incremental.Snapshot {
	if v.stopScan != nil {
		v.stopScan()
	}
	var ctx context.Context
	ctx, v.stopScan = context.WithCancel(context.Background())
	soon, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	if scanned, err := draft.Peek(soon, to); err == nil {
		return scanned
	}
	go func() {
		if _, err := draft.Peek(ctx, to); err == nil {
			v.screen.PostEvent(tcell.NewEventInterrupt(nil)) // If the queue is full, a frame follows anyway.
		}
	}()
	return draft.Snapshot()
}

// A window cuts each line to what the screen can hold, so that a very long one costs no more than others.
type window struct {
	*incremental.Snapshot
	left, width int
}

func (w window) Line(n int) (start, end int) {
	const charactersInACell = 4 // with room for accents
	at := func(column int) int {
		return w.Offset(incremental.Position{Line: n, Column: column}, incremental.UTF32)
	}
	return at(w.left), at(w.left + charactersInACell*w.width)
}

func (v *view) putter(y int, style tcell.Style) func(int, string) {
	return func(x int, cluster string) { v.screen.Put(x, y, cluster, style) }
}

// layOut gives each cell's content to put, and returns the next cell. No control character gets through.
func layOut(text string, x int, put func(x int, cluster string)) int {
	for state := -1; text != ""; {
		var cluster string
		var width int
		cluster, text, width, state = uniseg.FirstGraphemeClusterInString(text, state)
		switch first, _ := utf8.DecodeRuneInString(cluster); {
		case first == '\t':
			cluster, width = " ", tabWidth-x%tabWidth
		case width == 0 || unicode.IsControl(first) || !utf8.ValidString(cluster):
			cluster, width = "\ufffd", 1
		}
		put(x, cluster)
		x += width
	}
	return x
}

func styled(base tcell.Style, s highlight.Style) tcell.Style {
	if s.Foreground != "" {
		base = base.Foreground(color(s.Foreground))
	}
	if s.Background != "" {
		base = base.Background(color(s.Background))
	}
	return base.Bold(s.Bold).Italic(s.Italic).Underline(s.Underline).StrikeThrough(s.Strikethrough)
}

func color(c highlight.Color) tcell.Color {
	if index, err := strconv.Atoi(string(c)); err == nil {
		return tcell.PaletteColor(index)
	}
	return tcell.GetColor(string(c))
}

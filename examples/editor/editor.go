package main

import (
	"fmt"
	"math"
	"path/filepath"
	"time"

	"github.com/gdamore/tcell/v2"
)

type editor struct {
	path   string
	buffer *buffer
	view   *view

	column   int // the one that moving up and down returns to
	message  string
	warned   bool // of changes that are not saved
	done     bool
	lastTime time.Duration // from the latest event to its frame
}

func (e *editor) run() {
	screen := e.view.screen
	e.view.draw(e.buffer, e.status())
	for !e.done {
		event := screen.PollEvent()
		start := time.Now()
		switch event := event.(type) {
		case nil, *tcell.EventError:
			return
		case *tcell.EventResize:
			screen.Sync()
		case *tcell.EventKey:
			if err := e.press(event); err != nil {
				e.message = err.Error()
			}
		}
		// Pasted text is drawn once.
		if !screen.HasPendingEvent() {
			e.view.draw(e.buffer, e.status())
			e.lastTime = time.Since(start)
		}
	}
}

func (e *editor) status() string {
	b, changed := e.buffer, ""
	if b.draft != b.saved {
		changed = "*"
	}
	message := e.message
	if message == "" {
		message = fmt.Sprintf("^S save  ^Z undo  ^Q quit  last frame %.1f ms", e.lastTime.Seconds()*1e3)
	}
	at := b.position()
	return fmt.Sprintf("%s%s  %s  %d:%d  %s", filepath.Base(e.path), changed, b.text().Lexer().Name(), at.Line+1, at.Column+1, message)
}

func (e *editor) press(key *tcell.EventKey) error {
	b, warned := e.buffer, e.warned
	e.message, e.warned = "", false
	page := e.view.rows()
	if lines, ok := map[tcell.Key]int{tcell.KeyUp: -1, tcell.KeyDown: 1, tcell.KeyPgUp: -page, tcell.KeyPgDn: page}[key.Key()]; ok {
		b.cursor = b.offset(b.position().Line+lines, e.column)
		return nil
	}
	defer func() { e.column = b.position().Column }()

	control := key.Modifiers()&tcell.ModCtrl != 0
	switch key.Key() {
	case tcell.KeyRune:
		return b.replace(b.cursor, b.cursor, string(key.Rune()))
	case tcell.KeyTab:
		return b.replace(b.cursor, b.cursor, "\t")
	case tcell.KeyEnter:
		return b.replace(b.cursor, b.cursor, b.lineEnd)
	case tcell.KeyBackspace, tcell.KeyBackspace2:
		return b.replace(b.previous(), b.cursor, "")
	case tcell.KeyDelete:
		return b.replace(b.cursor, b.next(), "")
	case tcell.KeyLeft:
		b.cursor = b.previous()
	case tcell.KeyRight:
		b.cursor = b.next()
	case tcell.KeyHome:
		if b.cursor = b.offset(b.position().Line, 0); control {
			b.cursor = 0
		}
	case tcell.KeyEnd:
		if b.cursor = b.offset(b.position().Line, math.MaxInt32); control {
			b.cursor = b.text().Len()
		}
	case tcell.KeyCtrlZ:
		b.undo()
	case tcell.KeyCtrlS:
		e.message = "saved"
		return b.save(e.path)
	case tcell.KeyCtrlQ:
		e.done = warned || b.draft == b.saved
		e.message, e.warned = "there are changes: ^Q again drops them", true
	}
	return nil
}

package main

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/lexls/lexls/bench/internal/editor"
	"github.com/lexls/lexls/bench/internal/report"
	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/typing"
)

// A typist plays scripts on one document. It undoes a script only when another follows, since for
// a slow peer that can take as long as the script.
type typist struct {
	typeKeys func([]typing.Edit) ([]time.Duration, error)
	undo     []typing.Edit
}

func (t *typist) turn(script func(round int) typing.Script) turn {
	return func(round int) ([]time.Duration, error) {
		next := script(round)
		if len(t.undo) > 0 {
			if _, err := t.typeKeys(t.undo); err != nil {
				return nil, err
			}
		}
		t.undo = next.Undo
		return t.typeKeys(next.Keys)
	}
}

// A task is a text and the ways to type in it.
type task struct {
	text   []byte
	styles []style
	skip   func(engine string) bool // nil for none
}

// A style is one way to type, and the column that it fills.
type style struct {
	table  *report.Table
	column string
	script func(round int) typing.Script
}

func always(script typing.Script) func(int) typing.Script {
	return func(int) typing.Script { return script }
}

// verifyLimit is the largest document that is compared with a fresh scan, which holds all its tokens at once.
const verifyLimit = 10 * mb

// typeIn opens all the texts in all the engines first, so that sizes too are compared in turns.
func (b *bench) typeIn(tasks []task) (err error) {
	var c contest
	var documents []editor.Document
	var verifiers []editor.Verifier
	defer func() {
		for _, doc := range documents {
			err = errors.Join(err, doc.Close())
		}
	}()
	for _, task := range tasks {
		engines, err := b.engines(len(task.text))
		if err != nil {
			return err
		}
		for _, e := range engines {
			if task.skip != nil && task.skip(e.name) {
				continue
			}
			doc, _, err := e.Open(task.text)
			if err != nil {
				return fmt.Errorf("%s: %w", e.name, err)
			}
			documents = append(documents, doc)
			if v, ok := doc.(editor.Verifier); ok && len(task.text) <= verifyLimit {
				verifiers = append(verifiers, v)
			}
			t := &typist{typeKeys: doc.Type}
			for _, s := range task.styles {
				c.add(s.table, e.name, s.column, median, t.turn(s.script))
			}
		}
	}
	err = b.hold(&c)
	for _, v := range verifiers {
		err = errors.Join(err, v.Verify())
	}
	return err
}

func typingTable(title string) report.Table {
	return report.Table{Title: title, Caption: "Median key.", Format: report.Seconds}
}

func (b *bench) keystroke() ([]*report.Table, error) {
	near, far := &b.results.near, &b.results.far
	*near, *far = typingTable("A keystroke near the last"), typingTable("A keystroke far from the last")
	var tasks []task
	for _, size := range []int{100 * kb, 1 * mb, 10 * mb, 100 * mb} {
		text := b.corpus.Text(size)
		sites, column := typing.Calls(text), report.Size(size)
		tasks = append(tasks, task{text: text, styles: []style{{near, column, sites.Near}, {far, column, sites.Far}}})
	}
	return []*report.Table{near, far}, b.typeIn(tasks)
}

func (b *bench) quote() ([]*report.Table, error) {
	table := typingTable("A quote at the top")
	quote, backtick := typing.Typed(typing.Top, `"`), typing.Typed(typing.Top, "`")
	// With no other backtick to close it, the whole text is one token until the key.
	unclosed := backtick.Keys[0].Apply(b.corpus.Without("`").Text(1*mb - 1))
	tasks := []task{
		{text: b.corpus.Text(1 * mb), styles: []style{
			{&table, "Double quote, 1 MB", always(quote)},
			{&table, "Backtick, 1 MB", always(backtick)},
		}},
		{text: b.corpus.Text(10 * mb), styles: []style{{&table, "Backtick, 10 MB", always(backtick)}}},
		{text: unclosed, styles: []style{{&table, "Deleting an unclosed backtick, 1 MB", always(backtick.Reversed())}}},
	}
	return []*report.Table{&table}, b.typeIn(tasks)
}

const ordinaryColumn = "Ordinary code, 10 MB"

func (b *bench) huge() ([]*report.Table, error) {
	table := &b.results.huge
	*table = typingTable("A key in a huge token or line")
	code := b.corpus.Text(10 * mb)
	tasks := []task{{code, []style{{table, ordinaryColumn, typing.Calls(code).Near}}, func(engine string) bool { return engine != lexlsRow }}}
	add := func(name string, text func(size int) []byte, skipped ...string) {
		for _, size := range []int{1 * mb, 10 * mb} {
			text := text(size)
			script := func(round int) typing.Script { return typing.Anywhere(text, round) }
			tasks = append(tasks, task{text, []style{{table, name + " of " + report.Size(size), script}}, func(engine string) bool {
				return slices.Contains(skipped, engine) || engine != lexlsRow && size > slowPeerLimit
			}})
		}
	}
	add("Comment", b.corpus.HugeComment)
	// VS Code leaves lines of over 20,000 characters uncoloured.
	add("String", corpus.HugeString, textMateRow)
	add("Line", corpus.HugeLine, textMateRow)
	return []*report.Table{table}, b.typeIn(tasks)
}

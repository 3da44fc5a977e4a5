// Package antlr translates the lexer of an ANTLR 4 grammar.
//
// Most rules are regular expressions already, and keep their shape. Non-greedy
// loops go by the order of ANTLR's threads, which threads.go replays. Recursion
// becomes a loop where it can, and else is written out to a fixed depth.
package antlr

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/tools/importer/model"
)

const defaultMode = "DEFAULT_MODE"

// maxWork bounds a translation, in nodes, ranges and threads visited.
const maxWork = 20_000_000

// An Opener returns the path and text of a file that a grammar names, such as "Common.g4".
type Opener func(name string) (path, source string, err error)

type translator struct {
	out   *model.Grammar
	open  Opener
	files map[string]bool
	root  *file
	modes []token
	rules []*rule
	named map[string]*rule

	classes        map[*node]class
	facts          map[*rule]*facts
	lets           map[letKey]*model.Let
	remarks        map[*rule][]string // warnings and notes, for the output
	warned         map[model.Warning]bool
	folds          bool // foldNote applies
	pops           bool // some rule has popMode
	modeNamed      map[string]*model.Mode
	hasEmpty       map[*model.Mode]bool // a rule of it matches the empty text
	translations   map[*model.Mode][]*translation
	usedProperties []class // those that a regex has a name for
	settled        map[letKey]bool
	nestings       map[*rule]*model.Pattern
	work           int
	properties     int
}

// Translate reads a lexer grammar, a combined one, or the lexer that a parser grammar names.
func Translate(path, source string, open Opener) (g *model.Grammar, err error) {
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case failure:
			g, err = nil, caught.error
		default:
			panic(caught)
		}
	}()
	t := &translator{
		out: &model.Grammar{}, open: open, files: map[string]bool{}, named: map[string]*rule{}, classes: map[*node]class{},
		facts: map[*rule]*facts{}, lets: map[letKey]*model.Let{}, remarks: map[*rule][]string{}, warned: map[model.Warning]bool{},
		hasEmpty: map[*model.Mode]bool{}, translations: map[*model.Mode][]*translation{}, modeNamed: map[string]*model.Mode{},
		settled: map[letKey]bool{}, nestings: map[*rule]*model.Pattern{},
	}
	t.root = parse(path, source)
	if vocabulary, ok := t.root.options["tokenVocab"]; ok && t.root.kind == "parser" {
		t.root = t.load(t.root, vocabulary)
	}
	if t.root.kind == "parser" {
		failf(t.root.path, t.root.line, "a parser grammar has no tokens of its own: import its lexer grammar")
	}
	t.files[t.root.name] = true
	t.merge(t.root)
	t.rules = append(t.implicitRules(), slices.DeleteFunc(t.rules, func(r *rule) bool { return r.alts == nil })...)
	if !slices.ContainsFunc(t.rules, func(r *rule) bool { return !r.fragment }) {
		failf(t.root.path, t.root.line, "the grammar makes no tokens: import the one that uses it")
	}
	t.header()
	t.translateModes()
	t.out.SeparateGaps()
	if t.folds {
		t.out.Comment = append(t.out.Comment, foldNote)
	}
	return t.out, nil
}

func (t *translator) load(from *file, name token) *file {
	if len(t.files) > grammar.MaxFiles {
		failf(from.path, name.line, "the grammar imports more than the limit of %d files", grammar.MaxFiles)
	}
	t.files[name.text] = true
	wanted := strings.Trim(name.text, "'") + ".g4"
	path, source, err := t.open(wanted)
	if err != nil {
		failf(from.path, name.line, "the grammar needs %s: %v", wanted, err)
	}
	return parse(path, source)
}

// merge adds a file's rules, and then those of its imports that have new names.
func (t *translator) merge(f *file) {
	t.modes = append(t.modes, f.modes...)
	for _, r := range f.rules {
		if earlier := t.named[r.text]; earlier == nil {
			option, ok := r.options["caseInsensitive"]
			if !ok {
				option = t.root.options["caseInsensitive"]
			}
			r.fold, t.named[r.text], t.rules = option.text == "true", r, append(t.rules, r)
		} else if earlier.file == f {
			failf(f.path, r.line, "the rule %s is already defined on line %d", r.text, earlier.line)
		}
	}
	for _, code := range f.overrides {
		t.out.Comment = append(t.out.Comment, t.out.Warn(f.path, code.line, "this code may change the lexer's tokens, and is left out"))
	}
	for _, name := range f.imports {
		if !t.files[name.text] {
			t.merge(t.load(f, name))
		}
	}
}

// implicitRules makes a rule of each literal in a parser rule that no lexer rule stands for.
func (t *translator) implicitRules() (implicit []*rule) {
	known := map[string]bool{}
	for _, r := range t.rules {
		if len(r.alts) != 1 || r.fragment || r.options != nil {
			continue
		}
		n, commands := r.alts[0].body, len(r.alts[0].commands)
		if n.op == opSequence && len(n.parts) == 2 && n.parts[1].op >= opAction && commands == 0 {
			n = n.parts[0]
		}
		if n.op == opLiteral && !n.grouped && commands <= 2 {
			known[n.text] = true
		}
	}
	for _, r := range t.rules {
		for _, literal := range r.literals {
			if !known[literal.text] {
				known[literal.text] = true
				body := &node{op: opLiteral, chars: literalChars(r.file.path, literal), line: literal.line}
				implicit = append(implicit, &rule{token: token{line: literal.line}, file: r.file, mode: defaultMode, fold: r.fold, alts: []alternative{{body: body}}})
			}
		}
	}
	if len(implicit) > 0 {
		implicit[0].comment = []string{"The literals of the parser's rules."}
	}
	return implicit
}

func (t *translator) header() {
	if t.out.Name = strings.TrimRight(strings.TrimSuffix(t.root.name, "Lexer"), "_"); t.out.Name == "" {
		t.out.Name = t.root.name
	}
	t.out.Comment = slices.Concat(t.root.comment, t.out.Comment)
	if base, ok := t.root.options["superClass"]; ok && t.root.kind == "lexer" {
		t.out.Comment = append(t.out.Comment, t.out.Warn(t.root.path, base.line, "the superClass %.60s may change the lexer's tokens, and is left out", base.text))
	}
}

func (t *translator) warn(r *rule, line int, format string, args ...any) {
	if w := (model.Warning{File: r.file.path, Line: line, Message: fmt.Sprintf(format, args...)}); !t.warned[w] {
		t.warned[w] = true
		t.remarks[r] = append(t.remarks[r], t.out.Warn(w.File, w.Line, "%s", w.Message))
	}
}

func (t *translator) note(r *rule, text string) {
	if !slices.Contains(t.remarks[r], text) {
		t.remarks[r] = append(t.remarks[r], text)
	}
}

func (t *translator) spend(r *rule, work int) {
	if t.work += work; t.work > maxWork {
		failf(r.file.path, r.line, "with the rule %s, translating takes more than the limit of %d steps", r.text, maxWork)
	}
}

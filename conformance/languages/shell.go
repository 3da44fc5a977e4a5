package languages

import (
	"bytes"
	"cmp"
	"regexp"
	"strings"

	"mvdan.cc/sh/v3/syntax"

	"github.com/lexls/lexls/conformance/internal/compare"
	"github.com/lexls/lexls/corpus"
)

const shellShebang = `#! ?/(usr/)?bin/(env )?(ba)?sh\b`

var shell = &Language{
	Name:   "shell",
	Chroma: "bash",
	Oracle: &Oracle{Name: "mvdan.cc/sh", lex: lexShell},
	Sources: []corpus.Source{
		corpus.Debian("bash-completion", `/completions/|/bash_completion$`),
		corpus.Debian("git", `^usr/(lib/git-core|share)/`).StartingWith(shellShebang),
		corpus.Debian("libtool", ``).StartingWith(shellShebang),
		corpus.GOROOT(`\.(ba)?sh$`),
	},
	Tolerance: 1,
	Rules: map[string]rule{
		"variable": {Accept: name, Shape: compare.Cover},
		"heredoc":  {Accept: str, Shape: colour},
		// A command that is syntax to bash, and a plain word to other shells.
		"clause": {Accept: keyword | name | plain | operator, Shape: compare.Cover},
		// An unquoted word is never a string or a comment, but \; and the like are escapes.
		"escape":         {Accept: str | plain | name | operator, Shape: compare.Cover, Attached: true},
		"operand":        {Accept: compare.Any &^ comment, Shape: compare.Cover, Attached: true},
		"word":           {Accept: name | plain | number | operator, Shape: compare.Cover},
		compare.GapLabel: {Accept: plain | operator, Shape: colour},
	},
	Brackets: "([{",
}

// shellCommands lists the commands that steer the shell, which may be shown as keywords.
var shellCommands = wordSet("break continue return exit eval exec source . set unset shift trap alias integer float private nocorrect")

func lexShell(text []byte) ([]Mark, error) { return lexDialect(text, syntax.LangBash) }

func lexDialect(text []byte, dialect syntax.LangVariant) ([]Mark, error) {
	file, err := syntax.NewParser(syntax.KeepComments(true), syntax.Variant(dialect)).Parse(bytes.NewReader(text), "")
	if err != nil {
		return nil, err
	}
	p := shellPainter{newCanvas(len(text)), text, map[*syntax.Word]string{}}
	// Comments and the delimiters of here-documents lie outside their parents, and are painted last.
	var last []Mark
	syntax.Walk(file, func(node syntax.Node) bool {
		switch n := node.(type) {
		case *syntax.Comment:
			start := int(n.Hash.Offset())
			line, _, _ := bytes.Cut(text[start:], []byte("\n"))
			last = append(last, Mark{start, start + len(line), "comment"})
		case *syntax.Redirect:
			last = append(last, hereDelimiters(text, n)...)
		}
		p.keywords(node)
		p.words(node)
		return true
	})
	for _, mark := range last {
		p.paint(mark.Start, mark.End, mark.Label)
	}
	return p.marks(), nil
}

// hereDelimiters marks both ends of a here-document, which may be shown as text or apart from it.
func hereDelimiters(text []byte, n *syntax.Redirect) []Mark {
	if n.Op != syntax.Hdoc && n.Op != syntax.DashHdoc {
		return nil
	}
	at := int(n.Word.End().Offset())
	marks := []Mark{{int(n.OpPos.Offset()), at, "operand"}}
	word := strings.NewReplacer(`"`, "", `'`, "", `\`, "").Replace(string(text[n.Word.Pos().Offset():at]))
	if n.Hdoc != nil {
		at = int(n.Hdoc.Pos().Offset())
	}
	for line := range bytes.Lines(text[at:]) {
		if string(bytes.Trim(line, "\t\r\n")) == word {
			return append(marks, Mark{at, at + len(line), "operand"})
		}
		at += len(line)
	}
	return marks
}

// A shellPainter sees a node before its children, so inner code paints over the string around it.
type shellPainter struct {
	*canvas
	text     []byte
	literals map[*syntax.Word]string // the label of a word's unquoted text, if not "word"
}

func (p shellPainter) span(from, to syntax.Pos, label string) {
	p.paint(int(from.Offset()), int(to.Offset()), label)
}

// at paints whichever of the words stands at a position.
func (p shellPainter) at(pos syntax.Pos, label string, words ...string) {
	for _, word := range words {
		if start := int(pos.Offset()); pos.IsValid() && bytes.HasPrefix(p.text[start:], []byte(word)) {
			p.paint(start, start+len(word), label)
			return
		}
	}
}

// names paints the name of a function or a loop's variable. In zsh there may be none, or several.
func (p shellPainter) names(one *syntax.Lit, several []*syntax.Lit) {
	for _, name := range append(several, one) {
		if name != nil {
			p.span(name.Pos(), name.End(), "word")
		}
	}
}

func (p shellPainter) keywords(node syntax.Node) {
	switch n := node.(type) {
	case *syntax.IfClause:
		p.at(n.Position, "keyword", "if", "elif", "else")
		p.at(n.ThenPos, "keyword", "then")
		p.at(n.FiPos, "keyword", "fi")
	case *syntax.WhileClause:
		p.at(n.WhilePos, "keyword", "while", "until")
		p.at(n.DoPos, "keyword", "do")
		p.at(n.DonePos, "keyword", "done")
	case *syntax.ForClause:
		p.at(n.ForPos, "keyword", "foreach", "for", "select")
		p.at(n.DoPos, "keyword", "do")
		p.at(n.DonePos, "keyword", "done", "end")
	case *syntax.RepeatClause:
		p.at(n.Pos(), "keyword", "repeat")
		p.at(n.DoPos, "keyword", "do")
		p.at(n.DonePos, "keyword", "done")
	case *syntax.TryClause:
		p.at(n.AlwaysPos, "keyword", "always")
	case *syntax.WordIter:
		p.names(n.Name, n.Names)
		p.at(n.InPos, "keyword", "in")
	case *syntax.CaseClause:
		p.at(n.Case, "keyword", "case")
		p.at(n.In, "keyword", "in")
		p.at(n.Esac, "keyword", "esac")
	case *syntax.FuncDecl:
		if n.RsrvWord {
			p.at(n.Position, "keyword", "function")
		}
		p.names(n.Name, n.Names)
	case *syntax.DeclClause:
		p.span(n.Variant.Pos(), n.Variant.End(), "clause")
	case *syntax.LetClause, *syntax.TimeClause, *syntax.CoprocClause:
		p.at(n.Pos(), "clause", "let", "time", "coproc")
	case *syntax.TestClause:
		p.at(n.Left, "clause", "[[")
		p.at(n.Right, "clause", "]]")
	case *syntax.UnaryTest:
		p.at(n.OpPos, "clause", n.Op.String())
	case *syntax.BinaryTest:
		p.at(n.OpPos, "clause", n.Op.String())
	case *syntax.Block:
		p.at(n.Lbrace, "clause", "{")
		p.at(n.Rbrace, "clause", "}")
	case *syntax.Stmt:
		if n.Negated {
			p.at(n.Position, "clause", "!")
		}
	}
}

func (p shellPainter) words(node syntax.Node) {
	switch n := node.(type) {
	case *syntax.CallExpr:
		if len(n.Args) > 0 && shellCommands[n.Args[0].Lit()] {
			p.literals[n.Args[0]] = "clause"
		}
	case *syntax.Assign:
		if n.Name != nil {
			p.span(n.Name.Pos(), n.Name.End(), "word")
		}
	case *syntax.Redirect:
		p.redirect(n)
	case *syntax.BinaryTest:
		if pattern, ok := n.Y.(*syntax.Word); ok && n.Op == syntax.TsReMatch {
			p.literals[pattern] = "operand"
		}
	case *syntax.Word:
		p.unquoted(n)
	case *syntax.SglQuoted, *syntax.DblQuoted:
		p.span(n.Pos(), n.End(), "string")
	case *syntax.ExtGlob:
		p.span(n.Pos(), n.End(), "operand")
	case *syntax.ParamExp:
		p.parameter(n)
	case *syntax.CmdSubst:
		p.span(n.Pos(), n.End(), "")
		p.at(n.Left, "interpolation", "$(", "`", "\\`")
		p.at(n.Right, "interpolation", ")", "`", "\\`")
	case *syntax.ArithmExp:
		p.span(n.Pos(), n.End(), "")
		p.at(n.Left, "interpolation", "$((", "$[")
		p.at(n.Right, "interpolation", "))", "]")
	}
}

var shellEscape = regexp.MustCompile(`(?s)\\.`)

func (p shellPainter) unquoted(word *syntax.Word) {
	label := cmp.Or(p.literals[word], "word")
	for _, part := range word.Parts {
		if _, ok := part.(*syntax.Lit); !ok {
			continue
		}
		start, end := int(part.Pos().Offset()), int(part.End().Offset())
		p.paint(start, end, label)
		for _, found := range shellEscape.FindAllIndex(p.text[start:end], -1) {
			if label == "word" {
				p.paint(start+found[0], start+found[1], "escape")
			}
		}
	}
}

func (p shellPainter) redirect(n *syntax.Redirect) {
	if n.N != nil {
		p.span(n.N.Pos(), n.N.End(), "word")
	}
	if n.Hdoc != nil {
		p.literals[n.Hdoc] = "heredoc"
	}
}

// parameter judges an expansion's name. What follows the name is a little language of patterns.
func (p shellPainter) parameter(n *syntax.ParamExp) {
	p.span(n.Pos(), n.End(), "operand")
	if n.Param != nil {
		p.span(n.Param.Pos(), n.Param.End(), "variable")
	}
	syntax.Walk(n, func(inner syntax.Node) bool {
		word, ok := inner.(*syntax.Word)
		if ok {
			p.literals[word] = "operand"
		}
		return !ok
	})
}

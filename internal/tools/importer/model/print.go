package model

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/lexls/lexls/internal/compile/syntax"
)

const (
	lineWidth = 100
	// maxAligned is the longest head that the others of its paragraph are padded to.
	maxAligned = 40
	// maxSpelled bounds the work of printing patterns that share parts. So many would not fit a grammar file.
	maxSpelled = 4 * syntax.MaxSourceBytes
)

// ErrTooLarge says that the result would not be a grammar that lexls reads.
var ErrTooLarge = fmt.Errorf("the imported grammar would be larger than the limit of %d KiB", syntax.MaxSourceBytes>>10)

type printer struct {
	out     strings.Builder
	lets    map[*Let]string
	modes   map[string]string
	spelled int
	terse   bool // no padding, and no comments but warnings
}

// A statement is a let or a rule, ready to be laid out.
type statement struct {
	comment   []string
	head      string
	pattern   *Pattern // nil if head is all
	tail      string
	trailing  string
	paragraph bool
}

// Print writes the grammar as a .lexls file.
func (g *Grammar) Print() ([]byte, error) {
	if !slices.ContainsFunc(g.Modes[0].Rules, func(r *Rule) bool { return r.Pattern != nil || r.Include != "" }) {
		return nil, errors.New("there is no rule to start scanning with")
	}
	for _, terse := range []bool{false, true} {
		w := &printer{lets: map[*Let]string{}, modes: map[string]string{}, terse: terse}
		if w.grammar(g); w.spelled <= maxSpelled && w.out.Len() <= syntax.MaxSourceBytes {
			return []byte(w.out.String()), nil
		}
	}
	return nil, ErrTooLarge
}

func (w *printer) grammar(g *Grammar) {
	name := strings.ToLower(validName(g.Name))
	fmt.Fprintf(&w.out, "language %s\nfiles \"*.%[1]s\"   # a guess\n", name)
	if w.terse {
		w.out.WriteString("\n# The original's comments are left out, to keep within the size limit of a grammar.\n")
	} else if len(g.Comment) > 0 {
		w.out.WriteByte('\n')
	}
	w.comment("", g.Comment)

	modeNames, letNames := names{}, names{}
	for _, word := range strings.Fields("eof eol until words followed not after up balanced") {
		letNames.claim(word)
	}
	for _, m := range g.Modes {
		w.modes[m.Name] = modeNames.claim(m.Name)
	}
	var lets []statement
	for _, let := range g.UsedLets() {
		w.lets[let] = letNames.claim(let.Name)
		lets = append(lets, statement{comment: let.Comment, head: "let " + w.lets[let], pattern: let.Pattern, trailing: let.Trailing})
	}
	if len(lets) > 0 {
		w.out.WriteByte('\n')
		w.statements("", lets)
	}
	for i, m := range g.Modes {
		w.out.WriteByte('\n')
		w.comment("", m.Comment)
		if i == 0 {
			w.statements("", w.rules(m))
			continue
		}
		fmt.Fprintf(&w.out, "mode %s {\n", w.modes[m.Name])
		w.statements("  ", w.rules(m))
		w.out.WriteString("}\n")
	}
}

// UsedLets lists the lets that Print writes.
func (g *Grammar) UsedLets() (ordered []*Let) {
	var found []*Let
	seen, pending := map[*Pattern]bool{nil: true}, map[*Let]bool{}
	var visit func(p *Pattern)
	visit = func(p *Pattern) {
		if seen[p] {
			return
		}
		seen[p] = true
		if p.Op == OpUse {
			visit(p.Let.Pattern)
			found, pending[p.Let] = append(found, p.Let), true
		}
		for _, part := range p.Parts {
			visit(part)
		}
	}
	for _, m := range g.Modes {
		for _, r := range m.Rules {
			visit(r.Pattern)
			visit(r.FollowedBy)
			visit(r.NotFollowedBy)
		}
	}
	for _, let := range slices.Concat(g.Lets, found) {
		if pending[let] {
			ordered, pending[let] = append(ordered, let), false
		}
	}
	return ordered
}

func (w *printer) rules(m *Mode) (list []statement) {
	for _, r := range gatherWords(m.Rules) {
		s := statement{comment: r.Comment, pattern: r.Pattern, trailing: r.Trailing, paragraph: r.Paragraph}
		switch {
		case r.Include != "":
			s.head = "include " + w.modes[r.Include]
		case r.Pattern != nil && (r.Class == "" || r.Class == r.Kind && r.Class != "punctuation" && r.Class != "constant"):
			s.head = validName(r.Kind)
		case r.Pattern != nil:
			s.head = validName(r.Kind) + " as " + r.Class
		}
		if r.FollowedBy != nil {
			s.tail += " followed by " + w.spell(r.FollowedBy, asSequence)
		}
		if r.NotFollowedBy != nil {
			s.tail += " not followed by " + w.spell(r.NotFollowedBy, asSequence)
		}
		s.tail += w.actions(r.Actions...)
		list = append(list, s)
	}
	if m.Else != nil {
		list = append(list, statement{head: "else" + w.actions(*m.Else)})
	}
	return list
}

func (w *printer) actions(actions ...Action) (text string) {
	separator := " -> "
	for _, a := range actions {
		text += separator + strings.TrimSpace(a.Verb+" "+w.modes[a.Mode])
		separator = ", "
	}
	return text
}

// statements lines up the equals signs of each paragraph.
func (w *printer) statements(indent string, list []statement) {
	for start, end := 0, 0; start < len(list); start = end {
		width := 0
		for end = start; end < len(list) && (end == start || !list[end].paragraph && len(list[end].comment) == 0); end++ {
			if n := len(list[end].head); list[end].pattern != nil && n <= maxAligned && !w.terse {
				width = max(width, n)
			}
		}
		if start > 0 {
			w.out.WriteByte('\n')
		}
		for _, s := range list[start:end] {
			w.statement(indent, s, width)
		}
	}
}

func (w *printer) statement(indent string, s statement, width int) {
	w.comment(indent, s.comment)
	if s.head == "" || w.out.Len() > syntax.MaxSourceBytes {
		return
	}
	line := indent + s.head
	if s.pattern != nil {
		line = fmt.Sprintf("%s%-*s = ", indent, width, s.head)
		line = wrap(line+w.body(s.pattern, indent, len(line))+s.tail, w.hang(len(line))+2)
	}
	if s.trailing != "" && !w.terse {
		line += "   # " + syntax.Printable(s.trailing)
	}
	w.out.WriteString(line + "\n")
}

// body spells a whole pattern that starts in this column, on several lines if it is long.
func (w *printer) body(p *Pattern, indent string, column int) string {
	if words, fold := wordList(p); len(words) >= minWords {
		if line := "words { " + strings.Join(words, " ") + " }" + foldFlag(fold); column+len(line) <= lineWidth {
			return line
		}
		return "words {\n" + indent + "  " + fill(words, " ", "\n"+indent+"  ", lineWidth-len(indent)-2) + "\n" + indent + "}" + foldFlag(fold)
	}
	if p.Op != OpChoice || p == Nothing {
		return w.spell(p, asChoice)
	}
	var choices []string
	for _, part := range p.Parts {
		choices = append(choices, w.spell(part, asSequence))
	}
	return fill(choices, " | ", "\n"+strings.Repeat(" ", w.hang(column)-2)+"| ", lineWidth-w.hang(column))
}

// hang is the column of a pattern's further lines.
func (w *printer) hang(column int) int {
	if w.terse {
		return 2
	}
	return min(column, maxAligned+5)
}

// wrap breaks the lines that are still too long, at the choices within their parentheses.
func wrap(text string, column int) string {
	var out strings.Builder
	used := 0
	for i, piece := range strings.Split(text, softBar) {
		line, _, _ := strings.Cut(piece, "\n")
		if i > 0 && used+len(" | ")+len(line) > lineWidth {
			piece = "\n" + strings.Repeat(" ", column-2) + "| " + piece
		} else if i > 0 {
			piece = " | " + piece
		}
		if used += len(piece); strings.Contains(piece, "\n") {
			used = len(piece) - strings.LastIndexByte(piece, '\n') - 1
		}
		out.WriteString(piece)
	}
	return out.String()
}

func fill(items []string, separator, lineBreak string, width int) string {
	var text strings.Builder
	used := 0
	for i, item := range items {
		if i > 0 && used+len(separator)+len(item) > width {
			text.WriteString(lineBreak)
			used = 0
		} else if i > 0 {
			text.WriteString(separator)
			used += len(separator)
		}
		text.WriteString(item)
		used += len(item)
	}
	return text.String()
}

func (w *printer) comment(indent string, lines []string) {
	for _, line := range lines {
		if !w.terse || strings.HasPrefix(line, "WARNING") {
			w.out.WriteString(strings.TrimRight(indent+"# "+syntax.Printable(line), " \t") + "\n")
		}
	}
}

// names counts the claims to each name.
type names map[string]int

func (taken names) claim(wanted string) string {
	wanted = validName(wanted)
	name := wanted
	for taken[name] > 0 {
		taken[wanted]++
		name = fmt.Sprint(wanted, "-", taken[wanted])
	}
	taken[name] = 1
	return name
}

func validName(name string) string {
	name = strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' {
			return r
		}
		return '_'
	}, name)
	if name = strings.Trim(name, "-"); name == "" {
		return "_"
	}
	return name
}

package lexer

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/compile/syntax"
	"github.com/lexls/lexls/internal/scan/state"
)

// naive is the grammar reference written as a backtracking scanner, for one grammar's run. It shares no
// automaton, state or table with the real one, and is quadratic or worse. Its positions count characters.
type naive struct {
	*naiveScan
	*grammar.Grammar
	lenient bool

	stack, queue []naiveFrame
	context      uint8
	lineStart    bool
	open         *naiveOpen

	host, running *naive
	depth         int
	ends          *grammar.Action // nil if it pauses
	endValues     pattern.Values
	brackets      int
	missed        rune
}

type naiveScan struct {
	text    []byte
	chars   []rune
	offsets []int // of each character, and of the end
	resolve Resolver
	loaded  map[string]*grammar.Grammar
	tokens  []string
}

type naiveFrame struct {
	mode   *grammar.Mode
	values pattern.Values
	guest  *naive
}

// A naiveOpen is the start of a token, before a pause.
type naiveOpen struct {
	naiveText
	bytes []byte
	lost  bool
}

// A limit is where a region ends.
type limit struct {
	end    int
	pauses bool
	sight  int // how far the end of an embedding inside it can look
}

func describe(t Token) string {
	return fmt.Sprintf("%d-%d %s:%s/%s invalid=%t", t.Start, t.End, t.Language, t.Mode, t.Kind, t.Invalid)
}

func naiveTokens(g *grammar.Grammar, resolve Resolver, text []byte) []string {
	s := &naiveScan{text: text, resolve: resolve, loaded: map[string]*grammar.Grammar{}}
	s.chars, s.offsets = decodeAll(text)
	(&naive{naiveScan: s, Grammar: g, stack: []naiveFrame{{mode: g.Modes[0]}}, lineStart: true}).scan(0, limit{end: len(s.chars), sight: len(s.chars)})
	return s.tokens
}

func decodeAll(text []byte) (chars []rune, offsets []int) {
	pos := 0
	for pos < len(text) {
		char, width := pattern.Decode(text[pos:])
		chars, offsets, pos = append(chars, char), append(offsets, pos), pos+width
	}
	return chars, append(offsets, pos)
}

func (n *naive) top() *naiveFrame { return &n.stack[len(n.stack)-1] }

func (n *naive) bytes(start, end int) []byte { return n.text[n.offsets[start]:n.offsets[end]] }

func (n *naive) scan(pos int, l limit) int {
	for pos < l.end && n.runs() {
		switch {
		case n.running != nil:
			pos = n.scanGuest(pos, l, n.innermost().lineStart)
		case n.isAtBalancedEnd(pos, l.sight):
			n.leave()
		default:
			pos = n.next(pos, l)
		}
	}
	return pos
}

// withOpen returns the text of the open token, if any, and then more.
func (n *naive) withOpen(chars []rune, bytes []byte) *naiveOpen {
	if n.open == nil {
		return &naiveOpen{naiveText: naiveText{chars, n.lineStart}, bytes: bytes}
	}
	return &naiveOpen{naiveText: naiveText{slices.Concat(n.open.chars, chars), n.open.lineStart}, bytes: slices.Concat(n.open.bytes, bytes)}
}

// next makes a token or takes an else.
func (n *naive) next(pos int, l limit) int {
	text, mode := n.withOpen(n.chars[pos:l.end], n.bytes(pos, l.end)), n.top().mode
	before := len(text.chars) - (l.end - pos)
	rule, length, invalid := n.longest(text.naiveText, before)
	end := pos + length - before
	if l.pauses {
		if p := n.prospects(text.naiveText); p.goesOn {
			if rule == nil || invalid || end < l.end {
				rule = p.likeliest
			}
			n.interrupt(text, p)
			n.emit(mode, rule.Kind, n.offsets[pos], n.offsets[l.end], false)
			return n.endHostsLines(pos, l.end)
		}
	}
	switch {
	case n.open != nil && rule == nil:
		n.read(n.abandon(), true)
		return pos
	case n.open != nil && end == pos:
		n.close(rule, nil, invalid)
		return pos
	case n.open != nil:
		n.lineStart = pattern.EndsLine(n.chars[end-1])
		n.emit(mode, rule.Kind, n.offsets[pos], n.offsets[end], n.close(rule, n.bytes(pos, end), invalid))
		return n.endHostsLines(pos, end)
	case rule != nil:
		return n.token(rule, pos, end, invalid)
	case n.changeMode():
		return pos
	case mode.Else == nil || mode.Else.Taken == nil:
		return n.token(nil, pos, pos+1, true)
	case mode.Else.Verb == syntax.Embed && n.resume():
		return n.scanGuest(pos, l, n.lineStart)
	}
	return n.token(mode.Else.Taken, pos, n.nextMatch(pos, l.end, n.lineStart, true), false)
}

// changeMode takes an else that pops or switches.
func (n *naive) changeMode() bool {
	action := n.top().mode.Else
	if action == nil || action.Taken != nil || action.Verb != syntax.Switch && len(n.stack) == 1 {
		return false
	}
	n.perform(*action, n.top().values)
	return true
}

// close ends the open token, and reports whether that is invalid.
func (n *naive) close(rule *grammar.Rule, rest []byte, invalid bool) bool {
	text := n.withOpen(nil, rest).bytes
	if n.open != nil && n.open.lost {
		text = nil
	}
	n.open = nil
	_, invalid = n.act(rule, text, invalid)
	return invalid
}

func (n *naive) token(rule *grammar.Rule, start, end int, invalid bool) int {
	mode, kind, wasFlat := n.top().mode, "error", len(n.stack) == 1
	if n.lineStart = pattern.EndsLine(n.chars[end-1]); rule != nil {
		kind = rule.Kind
	}
	parts, invalid := n.act(rule, n.bytes(start, end), invalid)
	from, at := n.offsets[start], n.offsets[start]
	for _, part := range parts {
		n.emit(mode, kind, at, from+part.Start, false)
		n.emit(mode, n.Parts[part.Part].Kind, from+part.Start, from+part.End, false)
		at = from + part.End
	}
	n.emit(mode, kind, at, n.offsets[end], invalid)
	if n.ends != nil && n.ends.Balanced != nil && end == start+1 && wasFlat && len(n.stack) == 1 {
		n.countBracket(n.chars[start])
	}
	return n.endHostsLines(start, end)
}

func (n *naive) emit(mode *grammar.Mode, kind string, start, end int, invalid bool) {
	if t := (&Type{Kind: kind, Language: n.Name, Mode: mode.Name, Invalid: invalid && !n.lenient}); end > start {
		n.tokens = append(n.tokens, describe(Token{Start: start, End: end, Type: t}))
	}
}

func (n *naive) act(rule *grammar.Rule, text []byte, invalid bool) (parts []pattern.Stretch, _ bool) {
	if rule == nil {
		n.context = 0
	} else if !rule.Trivia {
		n.context = rule.Context
	}
	if !invalid {
		values := n.top().values
		captured, stretches, fits := pattern.NewExtractor(rule.Pattern, &values).Extract(text)
		values = values.With(rule.Pattern.Writes, captured)
		if invalid = !fits || n.overflows(rule); !invalid {
			for _, action := range rule.Actions {
				n.perform(action, values)
			}
			n.top().values, parts = n.top().values.With(rule.Pattern.Writes, values), stretches
		}
	}
	if n.lineStart {
		n.pushQueued()
	}
	return parts, invalid
}

func (n *naive) overflows(rule *grammar.Rule) bool {
	trial := naive{Grammar: n.Grammar, stack: slices.Clone(n.stack), queue: slices.Clone(n.queue), depth: state.MaxEmbeddings}
	for _, action := range rule.Actions {
		if action.Verb != syntax.Stand {
			trial.perform(action, pattern.Values{})
		}
	}
	return len(trial.stack)-1+len(trial.queue) > state.MaxDepth
}

func (n *naive) pushQueued() {
	slices.Reverse(n.queue)
	n.stack, n.queue = append(n.stack, n.queue...), nil
}

func (n *naive) perform(action grammar.Action, values pattern.Values) {
	frame := naiveFrame{mode: action.Mode, values: values}
	switch {
	case action.Verb == syntax.Push:
		n.stack = append(n.stack, frame)
	case action.Verb == syntax.Queue:
		n.queue = append(n.queue, frame)
	case action.Verb == syntax.Switch:
		*n.top() = frame
	case action.Verb == syntax.PopAll, action.Verb == syntax.Pop && len(n.stack) == 1:
		main := naiveFrame{mode: n.Modes[0]}
		if n.stack[0].mode == main.mode {
			main.guest = n.stack[0].guest
		}
		n.stack = []naiveFrame{main}
	case action.Verb == syntax.Pop:
		n.stack = n.stack[:len(n.stack)-1]
	case action.Verb == syntax.Stand:
		n.standFor(action.Char)
	case action.Verb == syntax.Embed:
		if n.running = n.newGuest(&action, values); n.running != nil {
			n.running.ends, n.running.endValues, n.running.lineStart = &action, values, n.lineStart
		}
	}
}

func (n *naive) newGuest(action *grammar.Action, values pattern.Values) *naive {
	name, lenient := action.Language, n.lenient || action.IsHost
	if name == "" {
		name, lenient = values[action.LanguageSlot], true
	}
	if n.depth == state.MaxEmbeddings || action.IsHost && name == grammar.NoHost {
		return nil
	}
	file, source, ok := n.resolve(name, "")
	if !ok {
		return nil
	}
	if n.loaded[file] == nil {
		n.loaded[file], _ = grammar.Load(file, source, n.resolve)
	}
	g := n.loaded[file]
	return &naive{naiveScan: n.naiveScan, Grammar: g, lenient: lenient, stack: []naiveFrame{{mode: g.Modes[0]}}, lineStart: true, host: n, depth: n.depth + 1}
}

func (n *naive) guestOf(f *naiveFrame) *naive {
	if f.guest == nil {
		f.guest = n.newGuest(f.mode.Else, f.values)
	}
	return f.guest
}

func (n *naive) standFor(char rune) {
	for i, f := range slices.Backward(n.stack) {
		if f.mode.Else != nil && f.mode.Else.Verb == syntax.Embed {
			if guest := n.guestOf(&n.stack[i]); guest != nil {
				guest.missed = char
			}
			return
		}
	}
}

func (n *naive) resume() bool {
	if n.running = n.guestOf(n.top()); n.running != nil && n.running.missed != 0 {
		n.innermost().read([]byte(string(n.running.missed)), false)
		n.running.missed = 0
	}
	return n.running != nil
}

// read scans text that gives no tokens.
func (n *naive) read(bytes []byte, firstFails bool) {
	if len(bytes) == 0 {
		return
	}
	chars, offsets := decodeAll(bytes)
	text := n.withOpen(chars, bytes)
	before := len(text.chars) - len(chars)
	if p := n.prospects(text.naiveText); p.possible && !firstFails {
		n.interrupt(text, p)
		return
	}
	switch rule, length, invalid := n.longest(text.naiveText, before); {
	case rule != nil:
		end := offsets[length-before]
		n.lineStart = pattern.EndsLine(text.chars[length-1])
		n.close(rule, bytes[:end], invalid)
		bytes = bytes[end:]
	case n.open != nil:
		bytes = append(n.abandon(), bytes...)
	case !n.changeMode():
		n.lineStart, bytes = pattern.EndsLine(chars[0]), bytes[offsets[1]:]
	}
	n.innermost().read(bytes, false)
}

func (n *naive) interrupt(text *naiveOpen, p prospects) {
	text.lost = n.open != nil && n.open.lost || p.final && !p.captures || len(text.bytes) > state.MaxOpenText
	n.open, n.lineStart = text, pattern.EndsLine(text.chars[len(text.chars)-1])
}

func (n *naive) abandon() (text []byte) {
	if !n.open.lost {
		text, n.lineStart = n.open.bytes, n.open.lineStart
	}
	n.open = nil
	return text
}

func (n *naive) innermost() *naive {
	if n.running != nil {
		return n.running.innermost()
	}
	return n
}

func (n *naive) runs() bool { return n.host == nil || n.host.running == n && n.host.runs() }

func (n *naive) leave() { n.host.lineStart, n.host.running = n.innermost().lineStart, nil }

// scanGuest finds the region's end first, and then scans the region as a text of its own.
func (n *naive) scanGuest(pos int, around limit, lineStart bool) int {
	guest, own := n.running, limit{pos, n.running.ends == nil, around.sight}
	if own.pauses {
		own.end = n.nextMatch(pos, around.end, lineStart, len(n.queue) > 0)
		own.sight, around.sight = own.end, own.end
	}
	for !own.pauses && own.end < around.end && !begins(guest.ends.UpTo, guest.endValues, naiveText{n.chars[pos:own.sight], lineStart}, own.end-pos) {
		own.end++
	}
	if own.end == around.end {
		return guest.scan(pos, around)
	}
	if pos = guest.scan(pos, own); guest.runs() {
		guest.leave()
	}
	return pos
}

// nextMatch returns the first place where a rule matches, or the end.
func (n *naive) nextMatch(start, end int, lineStart, stopsAtLine bool) int {
	for pos := start; pos < end; pos++ {
		if pos > start {
			lineStart = pattern.EndsLine(n.chars[pos-1])
			if stopsAtLine && lineStart && string(n.chars[pos-1:pos+1]) != "\r\n" {
				return pos
			}
		}
		if rule, _, _ := n.longest(naiveText{n.chars[pos:end], lineStart}, 0); rule != nil {
			return pos
		}
	}
	return end
}

// endHostsLines returns the token's end.
func (n *naive) endHostsLines(start, end int) int {
	for g := n; g.host != nil && slices.ContainsFunc(n.chars[start:end], pattern.EndsLine); g = g.host {
		if len(g.host.queue) > 0 {
			if g.host.pushQueued(); g.ends == nil {
				g.leave()
			}
		}
	}
	return end
}

func (n *naive) isAtBalancedEnd(pos, sight int) bool {
	return n.ends != nil && n.ends.Balanced != nil && len(n.stack) == 1 && n.open == nil &&
		(n.brackets == 0 || !strings.ContainsRune(")]}", n.chars[pos])) &&
		begins(n.ends.Balanced, n.endValues, naiveText{n.chars[pos:sight], n.lineStart}, 0)
}

func (n *naive) countBracket(char rune) {
	const openers, closers = "([{", ")]}"
	for i, closer := range closers {
		s := &search{naiveText: naiveText{[]rune{closer}, true}, values: n.endValues, goesOn: true}
		switch counts := len(s.ends(n.ends.Balanced, 0)) > 0 || s.wantsMore || s.wantsEOF; {
		case counts && strings.IndexRune(openers, char) == i:
			n.brackets++
		case counts && char == closer:
			n.brackets = max(n.brackets-1, 0)
		}
	}
}

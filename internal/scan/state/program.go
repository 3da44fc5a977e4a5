package state

import (
	"encoding/binary"
	"math/bits"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/lexls/lexls/internal/compile/grammar"
	"github.com/lexls/lexls/internal/compile/pattern"
	"github.com/lexls/lexls/internal/scan/dfa"
)

// Programs is a lexer's grammar, and those that it has embedded so far. It is safe for concurrent use.
type Programs struct {
	Root *Program

	resolve grammar.Resolver

	guestLock sync.Mutex
	guests    map[guestKey]*Program

	typeLock sync.Mutex
	types    atomic.Pointer[[]*Type]
	onType   func(*Type)
}

// NewPrograms prepares to run a grammar. resolve may be nil. onType is told of
// each new Type, in the order of their IDs, before any token has it.
func NewPrograms(g *Compiled, resolve grammar.Resolver, onType func(*Type)) *Programs {
	p := &Programs{resolve: resolve, onType: onType, guests: map[guestKey]*Program{}}
	p.types.Store(new([]*Type))
	p.Root = p.newProgram(g, false, g.UsesLineStart)
	return p
}

// A Program is one grammar as a lexer runs it: its own, or one that it embeds.
type Program struct {
	*Compiled
	Modes []Mode

	// Lenient says that no token is invalid. Text that a document merely quotes,
	// as Markdown does in a fence, is often a fragment and is no error of the document.
	Lenient bool
	// TracksLines says that it matters whether a line starts, to its rules or to an embedding's end.
	TracksLines bool

	programs *Programs
	effects  atomic.Pointer[effectCache]

	lock       sync.Mutex
	frames     map[entry]*frame
	extractors map[extractorKey]*pattern.Extractor
}

// A Mode is a mode of a Program.
type Mode struct {
	*grammar.Mode
	Program *Program
	Index   int // a copy that saves each action a load

	plain   atomic.Pointer[frame] // with nothing captured
	types   atomic.Pointer[modeTypes]
	unusual map[typeKey]*Type // under typeLock
}

func (p *Programs) newProgram(g *Compiled, lenient, tracksLines bool) *Program {
	program := &Program{Compiled: g, Modes: make([]Mode, len(g.Modes)), Lenient: lenient, TracksLines: tracksLines, programs: p}
	for i, written := range g.Modes {
		m := &program.Modes[i]
		m.Mode, m.Program, m.Index = written, program, i
	}
	return program
}

type guestKey struct {
	file          string
	root, lenient bool
}

// guest returns the program that an action embeds, or nil if that is unknown or broken.
func (p *Program) guest(embed *grammar.Action, values *pattern.Values) *Program {
	switch {
	case embed.IsHost && embed.Language == grammar.NoHost:
		return nil
	case embed.Language == "":
		return p.programs.guest(values[embed.LanguageSlot], true)
	}
	return p.programs.guest(embed.Language, p.Lenient || embed.IsHost)
}

func (p *Programs) guest(name string, lenient bool) *Program {
	key := guestKey{root: strings.EqualFold(name, p.Root.Name), lenient: lenient}
	var source []byte
	if !key.root {
		ok := p.resolve != nil && name != ""
		if ok {
			key.file, source, ok = p.resolve(name, "")
		}
		if !ok {
			return nil
		}
	}
	p.guestLock.Lock()
	defer p.guestLock.Unlock()
	guest, known := p.guests[key]
	if known {
		return guest
	}
	if key.root {
		guest = p.newProgram(p.Root.Compiled, lenient, true)
	} else if g, mistakes := Compile(key.file, source, p.resolve); len(mistakes) == 0 {
		guest = p.newProgram(g, lenient, true)
	}
	p.guests[key] = guest
	return guest
}

// A frame is an entry with its automaton. Equal entries mostly share one.
type frame struct {
	entry
	filled    pattern.Slots // the captures that are not empty
	hash      uint64
	automaton *dfa.Automaton           // finds the mode's tokens, or the embedding's end
	closer    *dfa.Automaton           // finds the embedding's balanced end
	next      atomic.Pointer[frame]    // that its else switches to
	guest     atomic.Pointer[*Program] // that its else embeds
}

// maxFrames bounds what a program remembers of the delimiters that it has seen.
const maxFrames = 1024

func (p *Program) main() *frame { return p.Modes[0].frame(nil) }

// frame returns the frame for a mode on the stack, which keeps those of the values that it needs.
func (m *Mode) frame(values *pattern.Values) *frame {
	if values != nil && m.Keeps != 0 {
		return m.Program.frame(entry{mode: m, values: values.Only(m.Keeps)})
	}
	if f := m.plain.Load(); f != nil {
		return f
	}
	return m.Program.frame(entry{mode: m})
}

// endFrame returns the frame for the ends of an embedding.
func (p *Program) endFrame(embed *grammar.Action, values *pattern.Values) *frame {
	reads := embed.UpTo.Reads
	if embed.Balanced != nil {
		reads |= embed.Balanced.Reads
	}
	return p.frame(entry{mode: &p.Modes[0], values: values.Only(reads), role: embedding, end: embed.UpTo, balanced: embed.Balanced})
}

func (p *Program) frame(e entry) *frame {
	if e.role != stacked || e.values != (pattern.Values{}) {
		return p.unusualFrame(e)
	}
	if e.mode.plain.Load() == nil {
		e.mode.plain.CompareAndSwap(nil, newFrame(e, p.DFAs.Mode(e.mode.Mode, &e.values)))
	}
	return e.mode.plain.Load()
}

func (p *Program) unusualFrame(e entry) *frame {
	p.lock.Lock()
	f := p.frames[e]
	p.lock.Unlock()
	if f != nil {
		return f
	}
	// Frames share an automaton if they differ only in what they pass on.
	switch read := (entry{mode: e.mode, values: e.values.Only(e.mode.Reads)}); {
	case e.role == embedding:
		if f = newFrame(e, p.DFAs.Search(e.end, &e.values)); e.balanced != nil {
			f.closer = p.DFAs.Search(e.balanced, &e.values)
		}
	case e != read:
		f = newFrame(e, p.frame(read).automaton)
	default:
		f = newFrame(e, p.DFAs.Mode(e.mode.Mode, &e.values))
	}
	p.lock.Lock()
	defer p.lock.Unlock()
	if p.frames == nil || len(p.frames) >= maxFrames {
		p.frames = map[entry]*frame{}
	}
	p.frames[e] = f
	return f
}

func newFrame(e entry, a *dfa.Automaton) *frame {
	hash := mix(uint64(e.mode.Index)<<16|uint64(e.role), uint64(len(e.mode.Program.Rules)))
	var filled pattern.Slots
	for slot, text := range e.values {
		if hash = mixText(hash, []byte(text)); text != "" {
			filled |= 1 << slot
		}
	}
	return &frame{entry: e, hash: hash, automaton: a, filled: filled}
}

func (f *frame) plain() bool { return f.filled == 0 }

// mix hashes for caches whose every answer is checked.
func mix(a, b uint64) uint64 {
	h := (a*0x9e3779b97f4a7c15 + b + 1) * 0xff51afd7ed558ccd
	return h ^ h>>32
}

// mixText looks at the length, the first eight bytes and the last eight, which tell most delimiters apart.
func mixText(hash uint64, text []byte) uint64 {
	var word uint64
	switch n := len(text); {
	case n >= 8:
		word = binary.LittleEndian.Uint64(text) ^ bits.RotateLeft64(binary.LittleEndian.Uint64(text[n-8:]), 29)
	case n >= 4:
		word = uint64(binary.LittleEndian.Uint32(text))<<32 | uint64(binary.LittleEndian.Uint32(text[n-4:]))
	case n > 0:
		word = uint64(text[0])<<16 | uint64(text[n/2])<<8 | uint64(text[n-1])
	}
	return mix(hash+uint64(len(text)), word)
}

// Package syntax turns the text of a grammar file into a tree with positions.
// It knows how a grammar is written; package grammar knows what it means.
package syntax

import regex "regexp/syntax"

// A File is a parsed grammar file. Statements with a mistake are left out.
type File struct {
	Source *Source

	Language     Word
	Extends      Word
	Uses         []Word
	Host         Word
	Library      bool
	Files        []Word
	Aliases      []Word
	Interpreters []Word
	Signs        []Sign
	Comments     [][]string // each has one mark or two
	Brackets     [][]string // each has two

	Trivia []Word
	Never  []Never
	Lets   []Let
	Modes  []*Mode // the statements outside any block come first, as mode "main"

	RegexCost int // toward MaxRegexCost

	// What mistakes have cost, so that later passes do not report it again.
	Skipped map[string]bool // the names in the statements that were left out
	Garbled bool            // rules may have landed in the wrong mode
}

// A Word is a name or a literal's text, and where it stands.
type Word struct {
	Text string
	Span Span
}

// A Let names a pattern. Pattern is nil if it has a mistake.
type Let struct {
	Name    Word
	Span    Span // from the name to the end of the pattern
	Pattern *Pattern
}

// Never declares that no token of a First kind stands right before one of a Second kind.
type Never struct{ First, Second []Word }

// A Mode is one block of rules.
type Mode struct {
	Name    Word
	Entries []Entry
	Drops   []Word // kinds whose inherited rules are left out
	Prunes  []Prune
	Else    *Action
	Broken  bool // a statement was left out for a mistake
}

// A Prune leaves out what inherited rules of some kinds match, if it begins with one of some texts.
type Prune struct{ Kinds, Texts []Word }

// An Entry is a rule or, where Rule is nil, the inclusion of another mode.
type Entry struct {
	Rule    *Rule
	Include Word
}

// A Rule says what text makes a token of some kind.
type Rule struct {
	Span        Span
	Kind, Class Word
	Pattern     *Pattern // nil for the rule of a take
	Preferred   bool

	FollowedBy    *Pattern
	NotFollowedBy bool
	Further       []Condition // those after the first
	After         []Word
	NotAfter      bool

	Actions []Action
}

// A Condition is on the text that follows a match.
type Condition struct {
	Pattern *Pattern
	Negated bool
}

// A Verb is what an action does.
type Verb int

// The verbs of actions.
const (
	Push Verb = iota
	Pop
	PopAll
	Switch
	Queue
	Embed
	Stand // for a character, in what a paused grammar reads
	Take  // the text up to the next match
)

// An Action changes the lexer state after a token.
type Action struct {
	Verb     Verb
	Span     Span
	Target   Word     // a mode; for Embed a language; for Stand a character
	Captured bool     // Target names a capture that holds the language's name
	UpTo     *Pattern // where an embedding ends; nil in an else
	Balanced *Pattern // where it also ends, if the guest has nothing open
	Taken    *Rule    // for Take, and for an Embed in an else whose language is unknown
}

// An Op is a pattern's operator.
type Op int

// The operators of patterns.
const (
	Literal   Op = iota // Text, IgnoreCase
	Regex               // Regex
	Name                // Text
	Sequence            // Parts
	Choice              // Parts
	Star                // Parts[0]
	Plus                // Parts[0]
	Optional            // Parts[0]
	Until               // Parts[0]
	Capture             // Text, Parts[0]
	Captured            // Text, Form
	Cut                 //
	LineStart           //
	Part                // Rule, Parts[0]
)

// A Pattern is a node of a pattern's tree. The comments on Op say which fields it uses.
type Pattern struct {
	Op         Op
	Span       Span
	Text       string
	Form       string
	IgnoreCase bool // for a Name: it is an i that touches a parenthesis, and so a flag unless a let has that name
	Rule       *Rule
	Regex      *regex.Regexp
	Parts      []*Pattern
}

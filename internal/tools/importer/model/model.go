// Package model is what the importers make of another tool's lexer: rules in
// lexls's terms, with the author's names and comments. It guesses their classes,
// and prints them as a grammar that a person would want to maintain.
package model

import (
	"fmt"
	"strings"
)

// MainMode names the mode that scanning starts in.
const MainMode = "main"

// MaxWarnings bounds a report. The comments in the output are not bounded by it.
const MaxWarnings = 100

// A Grammar is an imported lexer.
type Grammar struct {
	Name     string   // of the language
	Comment  []string // lines for the top of the file, without "#"
	Modes    []*Mode  // the one called MainMode is first
	Lets     []*Let   // those listed keep this order; others that the rules use follow, and unused ones are left out
	Warnings []Warning
}

// A Let names a pattern. Print makes its name valid and distinct.
type Let struct {
	Name     string
	Pattern  *Pattern
	Comment  []string
	Trailing string // a comment on the same line
}

// A Mode is a list of rules, earliest first.
type Mode struct {
	Name    string
	Comment []string
	Rules   []*Rule
	Else    *Action
}

// A Rule is one statement of a mode. One with no Pattern and no Include is only its comment.
type Rule struct {
	Kind, Class   string
	Pattern       *Pattern
	FollowedBy    *Pattern
	NotFollowedBy *Pattern
	Actions       []Action
	Include       string // a mode, in place of all the above
	Comment       []string
	Trailing      string // a comment on the same line
	Paragraph     bool   // a blank line comes before it
}

// An Action is "push", "switch", "pop" or "pop all", and the mode of the first two.
type Action struct{ Verb, Mode string }

// A Warning says that the imported grammar may give other tokens than the original.
type Warning struct {
	File    string
	Line    int
	Message string
}

func (w Warning) String() string { return fmt.Sprintf("%s:%d: %s", w.File, w.Line, w.Message) }

// An Error is a reason why a file cannot be imported at all.
type Error Warning

func (e *Error) Error() string { return Warning(*e).String() }

// Errorf returns an *Error.
func Errorf(file string, line int, format string, args ...any) error {
	return &Error{file, line, fmt.Sprintf(format, args...)}
}

// Warn records a warning, and returns the comment that belongs beside it in the output.
func (g *Grammar) Warn(file string, line int, format string, args ...any) (comment string) {
	w := Warning{file, line, fmt.Sprintf(format, args...)}
	switch {
	case len(g.Warnings) < MaxWarnings:
		g.Warnings = append(g.Warnings, w)
	case len(g.Warnings) == MaxWarnings:
		g.Warnings = append(g.Warnings, Warning{file, line, "further warnings are only in the grammar's comments"})
	}
	return fmt.Sprintf("WARNING (%s:%d): %s", file[strings.LastIndexAny(file, `/\`)+1:], line, w.Message)
}

// CommentLines returns the lines of a comment in the style of C, without its marks.
func CommentLines(comment string) (lines []string) {
	body, isBlock := strings.CutPrefix(comment, "/*")
	if !isBlock {
		return []string{strings.TrimPrefix(strings.TrimRight(strings.TrimLeft(comment, "/"), " \t\r"), " ")}
	}
	for line := range strings.Lines(strings.TrimSuffix(body, "*/")) {
		line = strings.TrimSpace(strings.Trim(strings.TrimSpace(line), "*"))
		if line != "" || len(lines) > 0 && lines[len(lines)-1] != "" {
			lines = append(lines, line)
		}
	}
	if last := len(lines) - 1; last >= 0 && lines[last] == "" {
		return lines[:last]
	}
	return lines
}

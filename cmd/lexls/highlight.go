package main

import (
	"fmt"
	"html"
	"io"
	"os"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/highlight"
	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

func init() {
	register(&command{
		name:     "highlight",
		operands: "[FILE...]",
		summary:  "Show files in colour, in a terminal or as HTML",
		details: `
A file's language comes from its name or its start. "-" is standard input.
Colours are off unless the output is a terminal and NO_COLOR is unset.

  lexls highlight -n main.go
  lexls highlight --color always main.go | less -R
  lexls highlight --format html *.go > code.html
  git diff | lexls highlight -
  tail -f app.log | lexls highlight --language log --color-codes -`,
		setup: setupHighlight,
	})
}

var markups = map[string]highlight.Markup{"classes": highlight.Classes, "pygments": highlight.Pygments, "inline": highlight.Inline}

func setupHighlight(flags *pflag.FlagSet) action {
	in := declareInputFlags(flags)
	format := choiceFlag(flags, "format", "what to write", "terminal", "html", "fragment", "css")
	markup := choiceFlag(flags, "markup", "how HTML is styled", "classes", "pygments", "inline")
	color := colorFlag(flags)
	depth := choiceFlag(flags, "color-depth", "the terminal's colours", "auto", "16", "256", "true")
	theme := themeFlag(flags)
	numbers := flags.BoolP("line-numbers", "n", false, "number the lines")
	lines := linesFlag(flags)
	plainFallback := flags.Bool("plain-fallback", false, "show a file of unknown language as plain text")
	colorCodes := flags.Bool("color-codes", false, "show the text's own colour codes as colours")
	return func(env *environment, paths []string) error {
		switch {
		case *format != "css" && len(paths) == 0:
			return usagef("missing FILE")
		case *format == "css" && len(paths) > 0:
			return usagef("unexpected argument %q: a style sheet is the same for all files", paths[0])
		}
		chosen, err := theme.load(*format == "terminal")
		if err != nil {
			return err
		}
		options := []highlight.Option{
			highlight.WithTheme(chosen), highlight.WithMarkup(markups[*markup]), highlight.WithLines(lines.first, lines.last),
		}
		if *numbers {
			options = append(options, highlight.WithLineNumbers())
		}
		if *colorCodes {
			options = append(options, highlight.WithColorCodes())
		}

		var out layout
		switch *format {
		case "css":
			io.WriteString(env.stdout, highlight.CSS(options...))
			return nil
		case "terminal":
			out = newScreen(env, len(paths) > 1, env.useColor(*color), *depth, options)
		default:
			out = newPage(env.stdout, paths, *format == "html", options)
		}
		defer out.end()
		return in.renderFiles(env, paths, renderer{write: out.write, plainFallback: *plainFallback, colorCodes: *colorCodes})
	}
}

// A layout puts files one after another.
type layout interface {
	write(name string, lx *lexer.Lexer, text io.Reader) error
	end()
}

// A page is the layout of HTML. If no file can be read, it writes nothing.
type page struct {
	to            io.Writer
	options       []highlight.Option
	before, after string
	headings      bool
	started       bool
}

func newPage(to io.Writer, paths []string, whole bool, options []highlight.Option) *page {
	p := &page{to: to, options: options}
	if whole {
		title := displayName(paths[0])
		if p.headings = len(paths) > 1; p.headings {
			title += fmt.Sprintf(" and %d more", len(paths)-1)
		}
		p.before, p.after = highlight.Page(title, options...)
	}
	return p
}

func (p *page) write(name string, lx *lexer.Lexer, text io.Reader) error {
	if !p.started {
		io.WriteString(p.to, p.before)
	}
	if p.started = true; p.headings {
		fmt.Fprintf(p.to, "<h2>%s</h2>\n", html.EscapeString(printable.Line(name)))
	}
	return highlight.StreamHTML(p.to, lx, text, p.options...)
}

func (p *page) end() {
	if p.started {
		io.WriteString(p.to, p.after)
	}
}

// A screen is the layout of text for a terminal, or for a pipe.
type screen struct {
	to        io.Writer
	options   []highlight.Option
	heading   string // a format for a file's name, or ""
	finalLine bool   // end a last line that has no end, so that the prompt starts its own
	started   bool
	midLine   bool
}

func newScreen(env *environment, several, color bool, depth string, options []highlight.Option) *screen {
	s := &screen{to: env.stdout, finalLine: env.terminal() != nil}
	heading, colors := "==> %s <==\n", highlight.NoColor
	if color {
		heading, colors = "\x1b[1m==> %s <==\x1b[0m\n", colorDepth(depth)
	}
	if several && s.finalLine {
		s.heading = heading
	}
	s.options = append(options, highlight.WithColorDepth(colors))
	return s
}

func colorDepth(flag string) highlight.Depth {
	switch announced := os.Getenv("COLORTERM"); {
	case flag == "16":
		return highlight.Colors16
	case flag == "true", flag == "auto" && (announced == "truecolor" || announced == "24bit"):
		return highlight.TrueColor
	}
	return highlight.Colors256
}

func (s *screen) Write(p []byte) (int, error) {
	if len(p) > 0 {
		s.midLine = p[len(p)-1] != '\n'
	}
	return s.to.Write(p)
}

func (s *screen) write(name string, lx *lexer.Lexer, text io.Reader) error {
	s.endLine()
	if s.heading != "" {
		if s.started {
			io.WriteString(s, "\n")
		}
		fmt.Fprintf(s, s.heading, printable.Line(name))
	}
	s.started = true
	return highlight.StreamTerminal(s, lx, text, s.options...)
}

func (s *screen) endLine() {
	if s.midLine {
		io.WriteString(s, "\n")
	}
}

func (s *screen) end() {
	if s.finalLine {
		s.endLine()
	}
}

package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/highlight"
)

// A themeValue is a built-in theme's name, or else a file.
type themeValue string

func themeFlag(flags *pflag.FlagSet) *themeValue {
	value := themeValue("auto")
	flags.Var(&value, "theme", "a VS Code theme's file, or "+strings.Join(highlight.ThemeNames(), ", "))
	return &value
}

func (t *themeValue) String() string { return string(*t) }
func (t *themeValue) Type() string   { return "THEME" }

// Set takes a bare word that names nothing for a slip in usage, and not for a missing file.
func (t *themeValue) Set(value string) error {
	*t = themeValue(value)
	if info, err := os.Stat(value); (err != nil || info.IsDir()) && !t.builtIn() && !strings.ContainsAny(value, `./\`) {
		return fmt.Errorf("must be %s or a file, not %q", strings.Join(highlight.ThemeNames(), ", "), value)
	}
	return nil
}

func (t *themeValue) builtIn() bool { return slices.Contains(highlight.ThemeNames(), string(*t)) }

func (t *themeValue) load(forTerminal bool) (*highlight.Theme, error) {
	switch {
	case !t.builtIn():
		return highlight.ReadTheme(string(*t))
	case *t == "auto" && forTerminal:
		return highlight.LoadTheme(themeForBackground(os.Getenv("COLORFGBG")))
	}
	return highlight.LoadTheme(string(*t))
}

// themeForBackground goes by the value of COLORFGBG, in which some terminals
// give their colours as "FOREGROUND;BACKGROUND", out of the first 16.
func themeForBackground(colorFgBg string) string {
	switch colorFgBg[strings.LastIndexByte(colorFgBg, ';')+1:] {
	case "0", "8":
		return "dark"
	case "7", "15":
		return "light"
	}
	return "auto"
}

// A linesValue is the value of --lines. A last of 0 means the end.
type linesValue struct {
	text        string
	first, last int
}

func linesFlag(flags *pflag.FlagSet) *linesValue {
	value := &linesValue{first: 1}
	flags.VarP(value, "lines", "r", "show only these lines: 10:20, 10:+5, 10:, :20 or 10")
	return value
}

func (l *linesValue) String() string { return l.text }
func (l *linesValue) Type() string   { return "RANGE" }

func (l *linesValue) Set(text string) error {
	from, to, isRange := strings.Cut(text, ":")
	if !isRange {
		to = from
	}
	first, errFirst := lineNumber(from, 1)
	last, errLast := lineNumber(to, 0)
	if count, isCount := strings.CutPrefix(to, "+"); isCount {
		var more uint64
		more, errLast = strconv.ParseUint(count, 10, strconv.IntSize-1)
		last = first + min(int(more), math.MaxInt-first)
	}
	switch {
	case l.text != "":
		return fmt.Errorf("takes one range, and has both %s and %s", l.text, text)
	case text == "" || errFirst != nil || errLast != nil:
		return fmt.Errorf("must be like 10:20, 10:+5, 10:, :20 or 10, with lines counted from 1, not %q", text)
	case last != 0 && last < first:
		return fmt.Errorf("%s ends before it starts", text)
	}
	*l = linesValue{text, first, last}
	return nil
}

func lineNumber(text string, ifEmpty int) (int, error) {
	if text == "" {
		return ifEmpty, nil
	}
	n, err := strconv.ParseUint(text, 10, strconv.IntSize-1)
	if err == nil && n < 1 {
		err = errors.New("no such line")
	}
	return int(n), err
}

package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lexls/lexls/internal/tools/textfile"
)

// A choice is a flag that takes one of a few words.
type choice struct {
	value   string
	allowed []string
}

// choiceFlag declares a choice whose default is the first allowed word.
func choiceFlag(flags *pflag.FlagSet, name, usage string, allowed ...string) *string {
	c := &choice{allowed[0], allowed}
	flags.Var(c, name, usage+": "+c.list())
	return &c.value
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return "WORD" }

func (c *choice) Set(value string) error {
	if !slices.Contains(c.allowed, value) {
		return fmt.Errorf("must be %s, not %q", c.list(), value)
	}
	c.value = value
	return nil
}

func (c *choice) list() string {
	last := len(c.allowed) - 1
	return strings.Join(c.allowed[:last], ", ") + " or " + c.allowed[last]
}

// grammarFlag declares --grammar, which may be repeated.
func grammarFlag(flags *pflag.FlagSet, usage string) *[]string {
	return flags.StringArrayP("grammar", "g", nil, usage)
}

// An encodingValue is the value of --encoding.
type encodingValue struct {
	name string
	textfile.Encoding
}

// encodingFlag declares --encoding, whose value reaches the command in its environment.
func encodingFlag(flags *pflag.FlagSet) {
	flags.VarP(new(encodingValue), "encoding", "e", "read files with no byte-order mark in this `ENCODING`")
}

func parsedEncoding(flags *pflag.FlagSet) textfile.Encoding {
	if flag := flags.Lookup("encoding"); flag != nil {
		return flag.Value.(*encodingValue).Encoding
	}
	return textfile.Encoding{}
}

func (e *encodingValue) String() string { return e.name }
func (e *encodingValue) Type() string   { return "ENCODING" }

func (e *encodingValue) Set(name string) (err error) {
	e.name = name
	e.Encoding, err = textfile.LookupEncoding(name)
	return err
}

// colorFlag declares --color. Pass its value to environment.useColor.
func colorFlag(flags *pflag.FlagSet) *string {
	return choiceFlag(flags, "color", "when to use colours", "auto", "always", "never")
}

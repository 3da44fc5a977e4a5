package colorcode

import (
	"strconv"
	"strings"
)

// A State is what the codes so far ask for.
type State struct {
	Foreground, Background Color
	// Effects has a digit for each that is in force: 1 bold, 2 faint, 3 italic, 4 underlined, 7 inverse, 9 struck.
	// Blinking and hiding are not among them.
	Effects string
}

// A Color is the terminal's default, one of its 256, or has 24 bits.
type Color struct {
	Kind           Kind
	Index, R, G, B uint8
}

// A Kind says which fields of a Color count.
type Kind uint8

// The kinds.
const (
	Default Kind = iota
	Indexed
	RGB
)

// apply passes over the parameters that it does not know, as a terminal does.
func (s *State) apply(parameters string) {
	rest := strings.Split(parameters, ";")
	for len(rest) > 0 {
		head, tail, joined := strings.Cut(rest[0], ":")
		rest = rest[1:]
		switch n := number(head); {
		case n == 0:
			*s = State{}
		case n == 4 && joined && number(tail) == 0:
			s.end("4")
		case 1 <= n && n <= 4, n == 7, n == 9:
			digit := strconv.Itoa(n)
			s.end(digit)
			s.Effects += digit
		case n == 22:
			s.end("1")
			s.end("2")
		case n == 23, n == 24, n == 27, n == 29:
			s.end(strconv.Itoa(n - 20))
		case n == 38, n == 48, n == 58:
			var c Color
			if joined {
				c = joinedColor(strings.Split(tail, ":"))
			} else {
				c, rest = longColor(rest)
			}
			if c.Kind != Default && n != 58 { // That is the colour of the underline.
				*s.target(n) = c
			}
		case n == 39, n == 49:
			*s.target(n) = Color{}
		case 30 <= n && n <= 47:
			*s.target(n) = Color{Kind: Indexed, Index: uint8(n % 10)}
		case 90 <= n && n <= 97, 100 <= n && n <= 107:
			*s.target(n - 60) = Color{Kind: Indexed, Index: uint8(8 + n%10)}
		}
	}
}

func (s *State) end(digit string) { s.Effects = strings.Replace(s.Effects, digit, "", 1) }

func (s *State) target(n int) *Color {
	if n < 40 {
		return &s.Foreground
	}
	return &s.Background
}

// number returns 0 for an empty parameter, and -1 for one that does not fit a byte.
func number(parameter string) int {
	n, err := strconv.ParseUint("0"+parameter, 10, 8)
	if err != nil {
		return -1
	}
	return int(n)
}

// joinedColor reads the form with colons, in which a colour space may come before the red.
func joinedColor(parameters []string) Color {
	if len(parameters) > 4 {
		parameters = append(parameters[:1], parameters[2:]...)
	}
	c, _ := longColor(parameters)
	return c
}

// longColor reads 5 and an index, or 2 and three levels. Anything else gives the default.
func longColor(parameters []string) (c Color, rest []string) {
	switch {
	case len(parameters) >= 2 && number(parameters[0]) == 5:
		if n := number(parameters[1]); n >= 0 {
			c = Color{Kind: Indexed, Index: uint8(n)}
		}
		return c, parameters[2:]
	case len(parameters) >= 4 && number(parameters[0]) == 2:
		if r, g, b := number(parameters[1]), number(parameters[2]), number(parameters[3]); min(r, g, b) >= 0 {
			c = Color{Kind: RGB, R: uint8(r), G: uint8(g), B: uint8(b)}
		}
		return c, parameters[4:]
	}
	return c, nil
}

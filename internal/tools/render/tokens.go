package render

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lexls/lexls/internal/tools/printable"
	"github.com/lexls/lexls/lexer"
)

type jsonLines struct {
	sink
	tails *typeCache
}

func newJSONLines(w io.Writer) *jsonLines {
	return &jsonLines{sink{to: w}, newTypeCache(jsonTail)}
}

func jsonTail(t *lexer.Type) string {
	object, _ := json.Marshal(struct { // strings and a bool cannot fail
		Kind    string `json:"kind"`
		Class   string `json:"class"`
		Mode    string `json:"mode"`
		Invalid bool   `json:"invalid"`
	}{t.Kind, t.Class, t.Mode, t.Invalid})
	return "," + string(object[1:]) + "\n"
}

func (j *jsonLines) token(tok lexer.Token, _ []byte) error {
	b := strconv.AppendInt(append(j.buf, `{"start":`...), int64(tok.Start), 10)
	b = strconv.AppendInt(append(b, `,"end":`...), int64(tok.End), 10)
	b = strconv.AppendInt(append(b, `,"lookahead":`...), int64(tok.Lookahead), 10)
	j.buf = append(b, j.tails.get(tok.Type)...)
	return j.flushIfFull()
}

// The table is written as it is read, so its columns have fixed widths.
const (
	positionWidth  = 10
	offsetWidth    = 8
	lookaheadWidth = 10
	typeColumns    = "%-14s %-22s %-12s "
)

type table struct {
	sink
	types *typeCache

	language     string
	line, column int // of the next token, from 1; the column in characters
	afterCR      bool
}

func newTable(w io.Writer, language string) *table {
	t := &table{sink: sink{to: w}, language: language, line: 1, column: 1}
	t.types = newTypeCache(t.describe)
	t.buf = fmt.Appendf(t.buf, "%-*s%-*s%-*s%-*s"+typeColumns+"TEXT\n", positionWidth, "LINE:COL",
		offsetWidth, "START", offsetWidth, "END", lookaheadWidth, "LOOKAHEAD", "KIND", "CLASS", "MODE")
	return t
}

func (t *table) describe(typ *lexer.Type) string {
	mode := typ.Mode
	if typ.Language != t.language {
		mode = typ.Language + "/" + mode
	}
	return printable.Line(fmt.Sprintf(typeColumns, typ.Kind, cmp.Or(typ.Class, "-"), mode))
}

func (t *table) token(tok lexer.Token, text []byte) error {
	start := len(t.buf)
	t.buf = append(strconv.AppendInt(t.buf, int64(t.line), 10), ':')
	t.addCell(t.column, start, positionWidth)
	t.addCell(tok.Start, len(t.buf), offsetWidth)
	t.addCell(tok.End, len(t.buf), offsetWidth)
	t.addCell(tok.Lookahead, len(t.buf), lookaheadWidth)
	t.add(t.types.get(tok.Type))
	t.buf = strconv.AppendQuote(t.buf, string(text))
	if tok.Invalid {
		t.add(strings.TrimSuffix("  invalid: "+printable.Line(tok.Problem), ": "))
	}
	t.add("\n")
	t.advance(text)
	return t.flushIfFull()
}

// addCell ends the cell that began at start with n, and pads it.
func (t *table) addCell(n, start, width int) {
	t.buf = append(strconv.AppendInt(t.buf, int64(n), 10), ' ')
	for len(t.buf) < start+width {
		t.buf = append(t.buf, ' ')
	}
}

func (t *table) advance(text []byte) {
	for len(text) > 0 {
		r, size := utf8.DecodeRune(text)
		switch {
		case r == '\n' && t.afterCR:
		case r == '\n' || r == '\r':
			t.line, t.column = t.line+1, 1
		default:
			t.column++
		}
		t.afterCR, text = r == '\r', text[size:]
	}
}

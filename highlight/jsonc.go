package highlight

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
)

// asUTF8 takes off a byte-order mark, and decodes the UTF-16 that Windows PowerShell's ">" writes.
func asUTF8(source []byte) []byte {
	var order binary.ByteOrder
	switch {
	case bytes.HasPrefix(source, []byte{0xff, 0xfe}):
		order = binary.LittleEndian
	case bytes.HasPrefix(source, []byte{0xfe, 0xff}):
		order = binary.BigEndian
	default:
		return bytes.TrimPrefix(source, []byte("\ufeff"))
	}
	var units []uint16
	for at := 2; at+2 <= len(source); at += 2 {
		units = append(units, order.Uint16(source[at:]))
	}
	return []byte(string(utf16.Decode(units)))
}

// decodeJSONC decodes JSON as VS Code writes it: with comments, and with a comma before a closing bracket.
func decodeJSONC(source []byte, into any) error {
	source = blankExtras(source)
	err := json.Unmarshal(source, into)
	lineAt := func(offset int64) int { return 1 + bytes.Count(source[:min(int(offset), len(source))], []byte("\n")) }
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d: not JSON: %w", lineAt(syntax.Offset), err)
	}
	if misfit, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		if misfit.Field == "" {
			return fmt.Errorf("a theme is a JSON object, not a JSON %s", misfit.Value)
		}
		return fmt.Errorf("line %d: %q cannot be a JSON %s", lineAt(misfit.Offset), strings.ToLower(misfit.Field), misfit.Value)
	}
	return err
}

// blankExtras returns a copy with spaces for what JSON does not allow, so that lines stay where they are.
func blankExtras(source []byte) []byte {
	text := bytes.Clone(source)
	comma := -1 // the last one, if only space has followed it
	blankThrough := func(from int, end string) int {
		length := len(text) - from
		if at := bytes.Index(text[from+2:], []byte(end)); at >= 0 {
			length = 2 + at + len(end)
		}
		for i := from; i < from+length; i++ {
			if text[i] != '\n' {
				text[i] = ' '
			}
		}
		return from + length - 1
	}
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == ' ' || c == '\t' || c == '\r' || c == '\n':
		case bytes.HasPrefix(text[i:], []byte("//")):
			i = blankThrough(i, "\n")
		case bytes.HasPrefix(text[i:], []byte("/*")):
			i = blankThrough(i, "*/")
		case c == ',':
			comma = i
		case c == '"':
			for i++; i < len(text) && text[i] != '"'; i++ {
				if text[i] == '\\' {
					i++
				}
			}
			comma = -1
		case (c == '}' || c == ']') && comma >= 0:
			text[comma], comma = ' ', -1
		default:
			comma = -1
		}
	}
	return text
}

// members is a JSON object whose order matters.
type members []member

type member struct {
	name  string
	value json.RawMessage
}

func (m *members) UnmarshalJSON(object []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(object))
	if opening, _ := decoder.Token(); opening != json.Delim('{') && opening != nil {
		return errors.New(`"semanticTokenColors" must be an object`)
	}
	for decoder.More() {
		name, err := decoder.Token()
		if err != nil {
			return err
		}
		next := member{name: fmt.Sprint(name)}
		if err := decoder.Decode(&next.value); err != nil {
			return err
		}
		*m = append(*m, next)
	}
	return nil
}

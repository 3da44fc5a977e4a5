package transport

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/go-json-experiment/json"
	"github.com/go-json-experiment/json/jsontext"
	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

// Editors do send bytes that are not UTF-8, and lone surrogates.
var lenient = json.JoinOptions(jsontext.AllowInvalidUTF8(true), jsontext.AllowDuplicateNames(true))

// Codec is a [jsonrpc2.Codec] that knows the types of package protocol.
type Codec struct{}

// Marshal encodes v, and passes a [jsonrpc2.RawMessage] through.
func (Codec) Marshal(v any) ([]byte, error) {
	if raw, ok := v.(jsonrpc2.RawMessage); ok {
		return raw, nil
	}
	return protocol.Marshal(v)
}

// Unmarshal is the function of the same name.
func (Codec) Unmarshal(data []byte, v any) error { return Unmarshal(data, v) }

// Unmarshal decodes data into v. An error has the code that JSON-RPC gives to
// its cause, and names the place.
func Unmarshal(data []byte, v any) error {
	if len(data) == 0 {
		return jsonrpc2.NewError(jsonrpc2.InvalidParams, "the params are missing")
	}
	err := json.Unmarshal(data, v, lenient)
	if err == nil {
		return nil
	}
	// jsonrpc2 has checked only that the brackets balance.
	if err := checkSyntax(data); err != nil {
		return err
	}
	if wrong, ok := errors.AsType[*json.SemanticError](err); ok {
		err = fmt.Errorf("params%.100s cannot be %s", wrong.JSONPointer, describe(wrong))
	}
	return jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
}

// WireError returns err as a client must get it. jsonrpc2 would give the code 0
// to an error that has none, and write bytes that are not UTF-8 as they are.
func WireError(err error) *jsonrpc2.Error {
	code := jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed)
	if coded, ok := errors.AsType[*jsonrpc2.Error](err); ok {
		code = coded.Code
	}
	return jsonrpc2.NewError(code, strings.ToValidUTF8(err.Error(), "\ufffd"))
}

// A Mismatch is what an unmarshalling method found in place of its value.
type Mismatch string

func (m Mismatch) Error() string { return string(m) }

func describe(wrong *json.SemanticError) string {
	if found, ok := errors.AsType[Mismatch](wrong.Err); ok {
		return string(found)
	}
	if len(wrong.JSONValue) > 0 {
		return fmt.Sprintf("%.40s", []byte(wrong.JSONValue))
	}
	return describeKind(wrong.JSONKind)
}

func describeKind(kind jsontext.Kind) string {
	switch kind {
	case '{':
		return "an object"
	case '[':
		return "an array"
	case '"', '0':
		return "a " + kind.String()
	}
	return kind.String()
}

func checkSyntax(data []byte) *jsonrpc2.Error {
	decoder := jsontext.NewDecoder(bytes.NewBuffer(data), lenient)
	err := decoder.SkipValue()
	if err == nil {
		if _, err = decoder.ReadToken(); err == io.EOF {
			return nil
		} else if err == nil {
			err = errors.New("more follows the first value")
		}
	}
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		err = fmt.Errorf("%w, at byte %d", syntax.Err, syntax.ByteOffset)
	}
	return jsonrpc2.Errorf(jsonrpc2.ParseError, "malformed JSON: %v", err)
}

// DocumentURI returns textDocument.uri, or "". It reads the params no further than that.
func DocumentURI(params []byte) string {
	decoder := jsontext.NewDecoder(bytes.NewBuffer(params), lenient)
	if enter(decoder, "textDocument") && enter(decoder, "uri") {
		if token, err := decoder.ReadToken(); err == nil && token.Kind() == '"' {
			return token.String()
		}
	}
	return ""
}

// enter reads an object up to the value of one member, and reports whether it has that.
func enter(decoder *jsontext.Decoder, name string) bool {
	if token, err := decoder.ReadToken(); err != nil || token.Kind() != '{' {
		return false
	}
	for {
		token, err := decoder.ReadToken()
		if err != nil || token.Kind() != '"' {
			return false
		}
		if token.String() == name {
			return true
		}
		if decoder.SkipValue() != nil {
			return false
		}
	}
}

// An ID is a request's id that can be decoded.
type ID struct{ jsonrpc2.ID }

// UnmarshalJSONFrom takes an integer or a string.
func (id *ID) UnmarshalJSONFrom(decoder *jsontext.Decoder) error {
	token, err := decoder.ReadToken()
	if err != nil {
		return err
	}
	if token.Kind() == '"' {
		id.ID = jsonrpc2.NewStringID(token.String())
		return nil
	}
	n, err := strconv.ParseInt(token.String(), 10, 64)
	if err != nil {
		return Mismatch(token.String())
	}
	id.ID = jsonrpc2.NewNumberID(n)
	return nil
}

// A Text is the place of a string in the data being decoded. A document is
// nearly all of its message, so this saves copying it.
type Text struct{ start, end int } // inside the quotes; 0, 0 if there was none

// UnmarshalJSONFrom checks the string and notes where it is.
func (t *Text) UnmarshalJSONFrom(decoder *jsontext.Decoder) error {
	value, err := decoder.ReadValue()
	if err != nil {
		return err
	}
	if value.Kind() != '"' {
		return Mismatch(describeKind(value.Kind()))
	}
	end := int(decoder.InputOffset())
	*t = Text{end - len(value) + 1, end - 1}
	return nil
}

// Given reports whether the data had this string.
func (t Text) Given() bool { return t.end > 0 }

// Unquote decodes the string over its own bytes in data, so call it only once.
// A lone surrogate becomes U+FFFD, and bytes that are not UTF-8 stay.
func (t Text) Unquote(data []byte) []byte {
	rest := data[t.start:t.end]
	text := rest[:0]
	for {
		plain := bytes.IndexByte(rest, '\\')
		if plain < 0 {
			return append(text, rest...)
		}
		r, size := unescape(rest[plain:])
		text = utf8.AppendRune(append(text, rest[:plain]...), r)
		rest = rest[plain+size:]
	}
}

// unescape decodes the well-formed escape that s starts with.
func unescape(s []byte) (r rune, size int) {
	switch s[1] {
	case 'n':
		return '\n', 2
	case 't':
		return '\t', 2
	case 'r':
		return '\r', 2
	case 'b':
		return '\b', 2
	case 'f':
		return '\f', 2
	case 'u':
		r = hexRune(s[2:6])
		if utf16.IsSurrogate(r) && bytes.HasPrefix(s[6:], []byte(`\u`)) {
			if pair := utf16.DecodeRune(r, hexRune(s[8:12])); pair != utf8.RuneError {
				return pair, 12
			}
		}
		return r, 6
	}
	return rune(s[1]), 2
}

func hexRune(digits []byte) rune {
	n, _ := strconv.ParseUint(string(digits), 16, 16)
	return rune(n)
}

package lsp

import (
	"math"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
)

// A client is what the server needs to know of the other side.
type client struct {
	process  int32 // 0 if unknown
	isVSCode bool
	isNeovim bool // its own client, not the plugin
	encoding protocol.PositionEncodingKind

	multilineTokens bool
	rangeRequests   bool
	serverCancels   bool // the server may cancel a request for tokens
	refreshes       bool
	markdownHover   bool
	foldLimit       int // 0 if none

	registersHover, registersDefinition bool
}

var encodings = map[protocol.PositionEncodingKind]incremental.Encoding{
	protocol.PositionEncodingKindUTF8:  incremental.UTF8,
	protocol.PositionEncodingKindUTF16: incremental.UTF16,
	protocol.PositionEncodingKindUTF32: incremental.UTF32,
}

// An object is JSON that is read without a schema, because clients mistype
// capabilities, and one mistake should not cost the rest.
type object = map[string]any

// get returns the value at a dotted path, or zero if there is none of that type.
func get[T any](from any, path string) T {
	for name := range strings.SplitSeq(path, ".") {
		members, _ := from.(object)
		from = members[name]
	}
	value, _ := from.(T)
	return value
}

// count returns a JSON number that is whole and within LSP's uinteger.
func count(value any) (n int, ok bool) {
	f, ok := value.(float64)
	if !ok || f < 0 || f > math.MaxInt32 || f != math.Trunc(f) {
		return 0, false
	}
	return int(f), true
}

func describeClient(params object) client {
	capabilities := params["capabilities"]
	text := get[any](capabilities, "textDocument")
	ranges := get[any](text, "semanticTokens.requests.range") // true or {}
	process, _ := count(params["processId"])
	c := client{
		process:             int32(process),
		isVSCode:            isVSCode(params),
		isNeovim:            get[string](params, "clientInfo.name") == "Neovim",
		encoding:            chooseEncoding(get[[]any](capabilities, "general.positionEncodings")),
		multilineTokens:     get[bool](text, "semanticTokens.multilineTokenSupport"),
		rangeRequests:       ranges != nil && ranges != false,
		serverCancels:       get[bool](text, "semanticTokens.serverCancelSupport"),
		markdownHover:       prefersMarkdown(get[[]any](text, "hover.contentFormat")),
		refreshes:           get[bool](capabilities, "workspace.semanticTokens.refreshSupport"),
		registersHover:      get[bool](text, "hover.dynamicRegistration"),
		registersDefinition: get[bool](text, "definition.dynamicRegistration"),
	}
	// Neovim counts every line end inside a token as one character, a "\r\n" too.
	c.multilineTokens = c.multilineTokens && !c.isNeovim
	c.foldLimit, _ = count(get[any](text, "foldingRange.rangeLimit"))
	return c
}

func prefersMarkdown(formats []any) bool {
	for _, format := range formats {
		if format == "markdown" || format == "plaintext" {
			return format == "markdown"
		}
	}
	return false
}

// isVSCode also knows its forks, which have other names but its Markdown parser.
func isVSCode(params object) bool {
	name := get[string](params, "clientInfo.name")
	return strings.HasPrefix(name, "Visual Studio Code") ||
		get[string](params, "capabilities.general.markdown.parser") == "marked" && !strings.HasPrefix(name, "coc")
}

func chooseEncoding(offered []any) protocol.PositionEncodingKind {
	for _, offer := range offered {
		name, _ := offer.(string)
		if _, ok := encodings[protocol.PositionEncodingKind(name)]; ok {
			return protocol.PositionEncodingKind(name)
		}
	}
	return protocol.PositionEncodingKindUTF16
}

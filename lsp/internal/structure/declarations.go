package structure

import (
	"context"
	"slices"
	"strings"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

// maxNameBytes is more of a name than an outline shows.
const maxNameBytes = 200

// A Declaration is a name where it is introduced.
type Declaration struct {
	Span
	Name string
	Type string // its class with no modifiers
}

// Declarations returns, up to a limit, the tokens with the modifier declaration
// or definition, other than parameters. If ctx ends, it stops early.
func Declarations(ctx context.Context, text *incremental.Snapshot, limit int) (found []Declaration) {
	declares := map[*lexer.Type]string{}
	for tok := range until(ctx, text.Tokens(0, text.Len())) {
		tokenType, known := declares[tok.Type]
		if !known {
			tokenType = declaredType(tok.Class)
			declares[tok.Type] = tokenType
		}
		if tokenType == "" || tok.Invalid {
			continue
		}
		name := strings.ToValidUTF8(string(text.AppendText(nil, tok.Start, min(tok.End, tok.Start+maxNameBytes))), "")
		if name = strings.Join(strings.Fields(name), " "); name != "" {
			found = append(found, Declaration{Span{tok.Start, tok.End}, name, tokenType})
		}
		if len(found) == limit {
			break
		}
	}
	return found
}

func declaredType(class string) string {
	words := strings.Split(class, ".")
	if words[0] == "parameter" || words[0] == "typeParameter" || !slices.Contains(words, "declaration") && !slices.Contains(words, "definition") {
		return ""
	}
	return words[0]
}

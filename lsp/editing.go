package lsp

import (
	"cmp"
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/structure"
)

const (
	maxSymbols = 5000
	// maxBracketRange bounds the bytes whose brackets one answer lists.
	maxBracketRange = 4096
)

// traits answers how a document's language writes comments, brackets and quotes.
func (o *outline) traits(data []byte) (any, error) {
	doc, err := o.finder.decode(data, new(documentParams))
	if err != nil || doc.isPlain() {
		return nil, err
	}
	find := doc.basis.traits
	return job(func(context.Context) (any, error) { return find(), nil }), nil
}

type bracketInfo struct {
	Range   protocol.Range `json:"range"`
	Partner protocol.Range `json:"partner"`
}

func (o *outline) brackets(data []byte) (any, error) {
	var params struct {
		documentParams
		Range struct {
			Start position `json:"start"`
			End   position `json:"end"`
		} `json:"range"`
	}
	doc, err := o.finder.decode(data, &params)
	if err != nil || doc.isPlain() {
		return nil, err
	}
	if err := cmp.Or(params.Range.Start.check(), params.Range.End.check()); err != nil {
		return nil, err
	}
	start, find := o.session.offset(doc.text.Snapshot(), params.Range.Start), doc.basis.traits
	wanted := structure.Span{Start: start, End: min(o.session.offset(doc.text.Snapshot(), params.Range.End), start+maxBracketRange)}
	return o.answer(doc.text, need{upTo: wanted.End + structure.ReachBytes}, func(_ context.Context, text *incremental.Snapshot) (any, error) {
		matches, infos := structure.Matches(text, find().Brackets, wanted), []bracketInfo{}
		slices.SortFunc(matches, func(a, b structure.Match) int { return a.Bracket.Start - b.Bracket.Start })
		for _, m := range matches {
			infos = append(infos, bracketInfo{o.session.rangeOf(text, m.Bracket.Start, m.Bracket.End), o.session.rangeOf(text, m.Partner.Start, m.Partner.End)})
		}
		return infos, nil
	}), nil
}

var symbolKinds = map[string]protocol.SymbolKind{
	"namespace":  protocol.SymbolKindNamespace,
	"type":       protocol.SymbolKindClass,
	"class":      protocol.SymbolKindClass,
	"enum":       protocol.SymbolKindEnum,
	"interface":  protocol.SymbolKindInterface,
	"struct":     protocol.SymbolKindStruct,
	"property":   protocol.SymbolKindProperty,
	"enumMember": protocol.SymbolKindEnumMember,
	"event":      protocol.SymbolKindEvent,
	"function":   protocol.SymbolKindFunction,
	"macro":      protocol.SymbolKindFunction,
	"method":     protocol.SymbolKindMethod,
	"label":      protocol.SymbolKindKey,
}

// documentSymbol gives the flat form, which every client takes. A built-in language
// mostly has a server of its own, whose outline an editor would show beside this one.
func (o *outline) documentSymbol(data []byte) (any, error) {
	doc, err := o.finder.decode(data, new(documentParams))
	if err != nil || doc.isPlain() || doc.basis.grammar.Origin == grammars.BuiltIn && !o.session.settings.builtInOutline {
		return nil, err
	}
	return o.answer(doc.text, doc.text.everything(), func(ctx context.Context, text *incremental.Snapshot) (any, error) {
		var symbols []object
		for _, d := range structure.Declarations(ctx, text, maxSymbols) {
			symbols = append(symbols, object{
				"name": d.Name, "kind": cmp.Or(symbolKinds[d.Type], protocol.SymbolKindVariable),
				"location": object{"uri": doc.uri, "range": o.session.rangeOf(text, d.Start, d.End)},
			})
		}
		if symbols == nil {
			return nil, nil
		}
		return symbols, nil
	}), nil
}

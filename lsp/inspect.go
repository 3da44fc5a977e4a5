package lsp

import (
	"context"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lexer"
)

// excerptBytes is as much of a token as fits in a message to the user.
const excerptBytes = 200

type tokenInfo struct {
	Range     protocol.Range `json:"range"`
	Text      string         `json:"text"`
	Kind      string         `json:"kind"`
	Class     string         `json:"class"`
	Mode      string         `json:"mode"`
	Language  string         `json:"language"`
	Start     int            `json:"start"`
	End       int            `json:"end"`
	Lookahead int            `json:"lookahead"`
	Invalid   bool           `json:"invalid"`
	Problem   string         `json:"problem,omitzero"`
	Rule      ruleInfo       `json:"rule,omitzero"`
}

type ruleInfo struct {
	File string `json:"file"`
	Line int    `json:"line"`
}

// An inspector tells all that is known of one token.
type inspector struct {
	session *session
	finder  *finder
	scans   *scans
}

func (i *inspector) inspect(data []byte) (any, error) {
	doc, offset, err := i.finder.decodeAt(data)
	if err != nil || doc.isPlain() {
		return nil, err
	}
	return i.scans.then(doc.text, need{upTo: offset + 1}, func(_ context.Context, text *incremental.Snapshot) (any, error) {
		if tok, _, ok := text.Find(incremental.ByBytes, min(offset, text.Len()-1)); ok {
			return i.describe(text, tok), nil
		}
		return nil, nil
	}), nil
}

func (i *inspector) describe(text *incremental.Snapshot, tok lexer.Token) tokenInfo {
	excerpt := text.AppendText(nil, tok.Start, min(tok.End, tok.Start+excerptBytes))
	info := tokenInfo{
		Range: i.session.rangeOf(text, tok.Start, tok.End),
		Text:  strings.ToValidUTF8(string(excerpt), "\ufffd"),
		Kind:  tok.Kind, Class: tok.Class, Mode: tok.Mode, Language: tok.Language,
		Start: tok.Start, End: tok.End, Lookahead: tok.Lookahead,
		Invalid: tok.Invalid, Problem: tok.Problem,
	}
	if tok.RuleLine > 0 {
		info.Rule = ruleInfo{tok.RuleFile, tok.RuleLine}
	}
	return info
}

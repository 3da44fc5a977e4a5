package lsp

import (
	"cmp"
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/lexer"
	"github.com/lexls/lexls/lsp/internal/transport"
)

type languageInfo struct {
	Name         string   `json:"name"`
	Origin       string   `json:"origin"`
	File         string   `json:"file,omitzero"`
	Files        []string `json:"files"`
	Aliases      []string `json:"aliases"`
	Interpreters []string `json:"interpreters"`
	Error        string   `json:"error,omitzero"`
}

func describeLanguage(catalog *grammars.Catalog, g *grammars.Grammar) languageInfo {
	info := languageInfo{Name: g.Name, Origin: string(g.Origin), Files: g.Files, Aliases: g.Aliases, Interpreters: g.Interpreters}
	if g.Origin == grammars.Explicit {
		info.Origin = "flag"
	}
	if g.Origin != grammars.BuiltIn {
		info.File = g.Path
	}
	for _, problem := range catalog.Problems() {
		if concerns(problem, g.Path) {
			info.Error = summarise(problem)
		}
	}
	return info
}

func concerns(problem error, path string) bool {
	if unread, ok := errors.AsType[*fs.PathError](problem); ok {
		return unread.Path == path
	}
	broken, ok := errors.AsType[*lexer.GrammarError](problem)
	return ok && slices.ContainsFunc(broken.Mistakes, func(m lexer.Mistake) bool { return m.File == path })
}

// languages answers the requests about which grammars there are.
type languages struct {
	documents *documents
	workspace *workspace
	reloader  *reloader
}

func (l *languages) list(data []byte) (any, error) {
	var params struct {
		URI string `json:"uri"`
	}
	if data != nil {
		if err := transport.Unmarshal(data, &params); err != nil {
			return nil, err
		}
	}
	dir, local := uriPath(params.URI, onWindows)
	if dir = filepath.Clean(dir); !local {
		dir = l.workspace.dirs()[0]
	}
	catalog := l.reloader.refresh(dir)
	var infos []languageInfo
	for _, g := range catalog.Grammars() {
		infos = append(infos, describeLanguage(catalog, g))
	}
	return object{"languages": infos}, nil
}

func (l *languages) ofDocument(data []byte) (any, error) {
	var params struct {
		documentParams
		LanguageID string `json:"languageId"`
		FirstLine  string `json:"firstLine"`
		Text       string `json:"text"`
	}
	if err := transport.Unmarshal(data, &params); err != nil {
		return nil, err
	}
	if params.uri() == "" {
		return nil, invalidParams("textDocument needs a uri")
	}
	doc := l.documents.byURI[params.uri()]
	if doc == nil {
		doc = &document{uri: params.uri(), languageID: params.LanguageID, excerpt: []byte(cmp.Or(params.Text, params.FirstLine))}
		doc.path, doc.dir = l.workspace.locate(params.uri())
	}
	catalog := l.reloader.refresh(doc.dir)
	g, _ := doc.detect(catalog, doc.excerpt)
	if g == nil {
		return nil, nil
	}
	info := describeLanguage(catalog, g)
	if g.Origin != grammars.BuiltIn { // a plugin may ask about files that it never attaches to
		if _, err := g.Load(); err != nil {
			info.Error = summarise(err)
		}
	}
	if doc.tooSlow != nil {
		info.Error = doc.tooSlow.Error()
	}
	return info, nil
}

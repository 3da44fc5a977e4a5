package lsp

import (
	"github.com/lexls/lexls/incremental"
	"github.com/lexls/lexls/lsp/internal/transport"
)

// maxUnopenedBytes is small, since each request reads the file anew while all others wait.
const maxUnopenedBytes = 4 << 20

// A finder finds the document that a request names.
type finder struct {
	session   *session
	documents *documents
	limits    *limits
	reloader  *reloader
}

// decode decodes a request's params, and finds their document.
func (f *finder) decode(data []byte, params interface{ uri() string }) (*document, error) {
	if err := transport.Unmarshal(data, params); err != nil {
		return nil, err
	}
	if doc := f.documents.byURI[params.uri()]; doc != nil {
		return doc, nil
	}
	return f.unopened(params.uri())
}

// decodeAt is decode for a document and an offset in it.
func (f *finder) decodeAt(data []byte) (doc *document, offset int, err error) {
	var params struct {
		documentParams
		Position position `json:"position"`
	}
	if doc, err = f.decode(data, &params); err != nil {
		return nil, 0, err
	}
	if err := params.Position.check(); err != nil {
		return nil, 0, err
	}
	return doc, f.session.offset(doc.text.Snapshot(), params.Position), nil
}

// unopened returns the file as it is saved, read for one request alone.
func (f *finder) unopened(uri string) (*document, error) {
	path, local := uriPath(uri, onWindows)
	if !local || f.documents.tooLarge[uri] {
		return nil, notOpen(uri)
	}
	saved, err := readDecoded(path, min(f.limits.document, maxUnopenedBytes))
	if err != nil {
		return nil, invalidParams("%v, and cannot be read: %.500v", notOpen(uri), err)
	}
	text, err := incremental.Open(plainLexer(), f.session.countable(saved))
	if err != nil {
		return nil, err
	}
	doc := &document{uri: uri}
	f.reloader.introduce(doc, text)
	return doc, nil
}

package lsp

import (
	"errors"
	"os"

	"github.com/lexls/lexls/internal/tools/textfile"
)

// maxUnopenedBytes is small, since each request reads and scans the file anew while all others wait.
const maxUnopenedBytes = 4 << 20

// documentAt returns the document that a request names. One that the client has
// not opened is the file as it is saved, read for this request alone.
func (s *server) documentAt(uri string) (*document, error) {
	if doc := s.documents[uri]; doc != nil {
		return doc, nil
	}
	path, local := uriPath(uri, onWindows)
	if !local || s.tooLarge[uri] {
		return nil, notOpen(uri)
	}
	text, err := readSaved(path, min(s.maxDocumentBytes, maxUnopenedBytes))
	if err != nil {
		return nil, invalidParams("%v, and cannot be read: %.500v", notOpen(uri), err)
	}
	doc := &document{uri: uri}
	doc.path, doc.dir = s.locate(uri)
	return doc, s.scan(doc, s.countable(text))
}

func notOpen(uri string) error { return invalidParams("the document %.300q is not open", uri) }

// readSaved gives the text that an editor would show, with no byte-order mark.
func readSaved(path string, limit int) ([]byte, error) {
	// Opening a pipe would hold up the server.
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("not a regular file")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := textfile.NewReader(file, textfile.Encoding{})
	if err != nil {
		return nil, err
	}
	return text.ReadAll(limit)
}

package languages

import (
	"bytes"
	stdxml "encoding/xml"
	"io"

	"github.com/lexls/lexls/corpus"
)

var xml = &Language{
	Name:    "xml",
	Invalid: `<a b="`,
	Chroma:  "xml",
	Oracle:  &Oracle{Name: "encoding/xml", lex: lexXML},
	Sources: []corpus.Source{
		corpus.Debian("docbook-xsl", `\.(xml|xsl|svg)$`),
		corpus.Debian("xcb-proto", `\.(xml|xsd)$`),
	},
	Rules:    tagRules,
	Brackets: "<([{",
}

func lexXML(text []byte) ([]Mark, error) {
	decoder := stdxml.NewDecoder(bytes.NewReader(text))
	// Offsets have to count the file's own bytes, and no DTD is read to learn the entities.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	decoder.Entity = map[string]string{}
	for _, reference := range entity.FindAllSubmatch(text, -1) {
		decoder.Entity[string(reference[1])] = ""
	}
	var marks []Mark
	for {
		start := int(decoder.InputOffset())
		token, err := decoder.Token()
		if err == io.EOF {
			return marks, nil
		} else if err != nil {
			return nil, err
		}
		if end := int(decoder.InputOffset()); start < end { // <a/> has an empty end tag
			marks = appendXML(marks, text, token, start, end)
		}
	}
}

func appendXML(marks []Mark, text []byte, token stdxml.Token, start, end int) []Mark {
	const cdataOpen, cdataClose = "<![CDATA[", "]]>"
	switch token.(type) {
	case stdxml.StartElement, stdxml.EndElement:
		return appendTag(marks, text, start, end)
	case stdxml.Comment:
		return appendMark(marks, start, end, "comment")
	case stdxml.CharData:
		if !bytes.HasPrefix(text[start:], []byte(cdataOpen)) {
			return appendText(marks, text, Mark{start, end, "text"})
		}
		marks = appendMark(marks, start, start+len(cdataOpen), "unjudged")
		marks = appendMark(marks, start+len(cdataOpen), end-len(cdataClose), "cdata")
		return appendMark(marks, end-len(cdataClose), end, "unjudged")
	}
	return appendMark(marks, start, end, "declaration")
}

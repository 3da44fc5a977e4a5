package languages

import (
	"bytes"
	"strings"

	"github.com/bufbuild/protocompile/ast"
	"github.com/bufbuild/protocompile/parser"
	"github.com/bufbuild/protocompile/reporter"

	"github.com/lexls/lexls/corpus"
)

var protobuf = &Language{
	Name:         "protobuf",
	Chroma:       "protobuf",
	Oracle:       &Oracle{Name: "protocompile", lex: lexProtobuf},
	Sources:      append([]corpus.Source{corpus.NPM("google-proto-files@6.0.1", `\.proto$`)}, smallProtobufSources...),
	QuickSources: smallProtobufSources,
	Builtin:      "inf nan",
	Brackets:     "([{",
	Quotes:       `"'`,
}

var smallProtobufSources = []corpus.Source{corpus.Debian("grpc-proto", `\.proto$`), corpus.Debian("libprotobuf-dev", `\.proto$`)}

func lexProtobuf(text []byte) (marks []Mark, err error) {
	file, err := parser.Parse("", bytes.NewReader(text), reporter.NewHandler(nil))
	if err != nil {
		return nil, err
	}
	// The parser counts from after a byte-order mark.
	skipped := len(text) - len(bytes.TrimPrefix(text, []byte("\ufeff")))
	mark := func(item ast.ItemInfo, label string) {
		start := skipped + item.Start().Offset
		marks = append(marks, Mark{start, start + len(strings.TrimRight(item.RawText(), "\r\n")), label})
	}
	err = ast.Walk(file, &ast.SimpleVisitor{DoVisitTerminalNode: func(node ast.TerminalNode) error {
		info := file.NodeInfo(node)
		for _, comments := range []ast.Comments{info.LeadingComments(), info.TrailingComments()} {
			for i := range comments.Len() {
				mark(comments.Index(i), "comment")
			}
		}
		switch node.(type) {
		case *ast.KeywordNode, *ast.SpecialFloatLiteralNode:
			mark(info, "keyword")
		case *ast.IdentNode:
			mark(info, "name")
		case *ast.StringLiteralNode:
			mark(info, "string")
		case *ast.UintLiteralNode, *ast.FloatLiteralNode:
			mark(info, "number")
		}
		return nil
	}})
	return marks, err
}

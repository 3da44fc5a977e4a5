package incremental_test

import (
	"bytes"
	"context"
	"fmt"
	"log"
	"time"

	"github.com/lexls/lexls/grammars"
	"github.com/lexls/lexls/incremental"
)

func openGo(text string) *incremental.Document {
	lx, err := grammars.Load("go")
	if err != nil {
		log.Fatal(err)
	}
	doc, err := incremental.New(lx, []byte(text))
	if err != nil {
		log.Fatal(err)
	}
	return doc
}

func Example() {
	doc := openGo("x := 1 / 2\ny := 3\n")

	// A second slash turns the rest of the line into a comment.
	change, err := doc.Edit(8, 8, []byte("/"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("replaced bytes", change.Start.Bytes, "to", change.OldEnd.Bytes)
	for tok := range doc.Tokens(change.Start.Bytes, change.NewEnd.Bytes) {
		fmt.Printf("%s %q\n", tok.Class, doc.AppendText(nil, tok.Start, tok.End))
	}
	// Output:
	// replaced bytes 7 to 10
	// comment "// 2"
}

func ExampleDocument_Snapshot() {
	doc := openGo("old")
	snapshot := doc.Snapshot()
	read := make(chan []byte)
	go func() { read <- snapshot.AppendText(nil, 0, snapshot.Len()) }()

	if _, err := doc.Edit(0, 3, []byte("new")); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s %s\n", <-read, doc.AppendText(nil, 0, doc.Len()))
	// Output: old new
}

// Invalid tokens are found by their count, with no walk over the valid ones.
func ExampleDocument_Find() {
	doc := openGo("a := \"😀\" ? b\r\nc # d")
	for i := range doc.Total().Invalid {
		tok, _, _ := doc.Find(incremental.ByInvalid, i)
		fmt.Printf("%s at %+v\n", doc.AppendText(nil, tok.Start, tok.End), doc.Position(tok.Start, incremental.UTF16))
	}
	// Output:
	// ? at {Line:0 Column:10}
	// # at {Line:1 Column:2}
}

func ExampleDraft() {
	lx, err := grammars.Load("go")
	if err != nil {
		log.Fatal(err)
	}
	draft, err := incremental.Open(lx, bytes.Repeat([]byte("x := 1\n"), 1_000_000))
	if err != nil {
		log.Fatal(err)
	}
	if draft, err = draft.Edit(0, 0, []byte("// ")); err != nil {
		log.Fatal(err)
	}

	// Only the first screen is scanned, and a slow grammar gets a minute for it.
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	_, end := draft.Snapshot().Line(50)
	screen, err := draft.Scan(ctx, end)
	if err != nil {
		log.Fatal(err)
	}
	first, _, _ := screen.Find(incremental.ByBytes, 0)
	fmt.Println(first.Class, screen.Total().Bytes < screen.Len())
	// Output: comment true
}

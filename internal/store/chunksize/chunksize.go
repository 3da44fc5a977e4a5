// Package chunksize holds the sizes of a document's parts. They are variables
// only so that tests can shrink them, and reach every split and merge with a
// few hundred bytes of text.
package chunksize

// Bounds says how large a part may be. Parts are built at Fill, which leaves
// room to grow and to shrink, so that most edits neither split nor merge one.
type Bounds struct{ Min, Fill, Max int }

var (
	// Node counts the children of a tree node. A page, three levels deep, then
	// covers about 4 MB of text.
	Node = Bounds{Min: 6, Fill: 16, Max: 24}
	// Text counts the bytes of a text chunk, all of which an edit copies.
	Text = Bounds{Min: 256, Fill: 1024, Max: 1536}
	// Tokens counts the tokens of a token chunk, all of which an edit repacks.
	// They are summed in fields of 11 bits.
	Tokens = Bounds{Min: 64, Fill: 256, Max: 320}
	// Palette is how many shapes a run of token chunks may share. An index
	// into it must fit a byte.
	Palette = 256
	// Section is the least number of bytes that is worth a goroutine when a
	// whole text is scanned.
	Section = 256 << 10
	// Segment is the distance between the checkpoints in a long token. A key
	// there reads about three segments.
	Segment = 512
	// Stride is how many bytes a draft's scan reads before it shares what it has found.
	Stride = 256 << 10
)

// Shrink makes every part tiny until restore is called. No document may be in
// use during either call.
func Shrink() (restore func()) {
	node, text, tokens, palette, section, segment, stride := Node, Text, Tokens, Palette, Section, Segment, Stride
	Node = Bounds{Min: 2, Fill: 2, Max: 3}
	Text = Bounds{Min: 3, Fill: 6, Max: 9}
	Tokens = Bounds{Min: 2, Fill: 3, Max: 5}
	Palette, Section, Segment, Stride = 6, 16, 4, 8
	return func() {
		Node, Text, Tokens, Palette, Section, Segment, Stride = node, text, tokens, palette, section, segment, stride
	}
}

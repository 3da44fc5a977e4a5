package fresh

// The tasks of the programs that highlight. Their results count bytes of output as tokens.
const (
	HTML     Task = "html"     // a fragment with classes
	Terminal Task = "terminal" // 256 colours
)

// A Counter is a writer that only counts.
type Counter int

func (c *Counter) Write(p []byte) (int, error) {
	*c += Counter(len(p))
	return len(p), nil
}

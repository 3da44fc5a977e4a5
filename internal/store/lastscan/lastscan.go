// Package lastscan lets the playground see which tokens an edit scanned again. The public API tells only which changed.
package lastscan

// Observe, unless it is nil, gets the range of bytes whose tokens an incremental.Document's Edit has scanned again.
// It is shared by all documents, so only a program with one goroutine may set it.
var Observe func(start, end int)

package lsp

import (
	"fmt"
	"math"

	"go.lsp.dev/protocol"

	"github.com/lexls/lexls/lsp/internal/transport"
)

// mostDiagnostics bounds the setting: editors slow down long before it.
const mostDiagnostics = 10_000

type settings struct {
	diagnostics     bool
	maxDiagnostics  int
	maxFullBytes    int
	folding         bool
	selectionRanges bool
	outline         bool
	builtInOutline  bool
}

var defaultSettings = settings{diagnostics: true, maxDiagnostics: 100, maxFullBytes: 1 << 20, outline: true}

// configure takes the settings that are given and good. It passes over names
// that it does not know, since plugins keep their own settings beside these.
func (s *settings) configure(given object, peer *peer) {
	reject := func(name, want string) {
		peer.show(protocol.MessageTypeWarning, fmt.Sprintf("ignored the setting %s: it must be %s", name, want))
	}
	flag := func(name string, setting *bool) {
		if value, ok := given[name].(bool); ok {
			*setting = value
		} else if given[name] != nil {
			reject(name, "true or false")
		}
	}
	number := func(name string, setting *int, least, most int) {
		if value, ok := count(given[name]); ok && least <= value && value <= most {
			*setting = value
		} else if given[name] != nil {
			reject(name, fmt.Sprintf("a whole number from %d to %d", least, most))
		}
	}
	flag("diagnostics", &s.diagnostics)
	number("maxDiagnostics", &s.maxDiagnostics, 1, mostDiagnostics)
	number("maxFullBytes", &s.maxFullBytes, 0, math.MaxInt32)
	flag("folding", &s.folding)
	flag("selectionRanges", &s.selectionRanges)
	flag("outline", &s.outline)
	flag("builtInOutline", &s.builtInOutline)
}

// configuration follows the client's settings.
type configuration struct {
	peer        *peer
	session     *session
	documents   *documents
	diagnostics *diagnostics
}

func (c *configuration) didChange(data []byte) error {
	var params object
	if err := transport.Unmarshal(data, &params); err != nil {
		return err
	}
	old := c.session.settings
	if c.session.settings.configure(get[object](params, "settings.lexls"), c.peer); c.session.settings != old {
		for _, doc := range c.documents.byURI {
			c.diagnostics.afresh(doc)
		}
	}
	return nil
}

package grammars

import (
	"reflect"
	"testing"

	"github.com/lexls/lexls/internal/compile/syntax"
)

func TestBuiltInHeadersAreTidyAndStandInTheFirstParagraph(t *testing.T) {
	for _, f := range builtIns() {
		if want := syntax.ParseHeader(f.source()); want.Language == "" || !reflect.DeepEqual(f.header, want) {
			t.Errorf("%s has the header %+v, want %+v", f.path, f.header, want)
		}
	}
}

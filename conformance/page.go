package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"html/template"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/alecthomas/chroma/v2/quick"

	"github.com/lexls/lexls/corpus/install"
)

// Each rendering is a whole page with styles of its own, and so gets a frame.
var pageTemplate = template.Must(template.New("").Parse(`<!doctype html>
<meta charset="utf-8">
<title>lexls beside chroma</title>
<style>
  body { margin: 0 1em; font-family: sans-serif }
  section { display: grid; grid-template: auto 1fr / 1fr 1fr; gap: 0 1em; height: 100vh }
  h2 { margin: .5em 0; font-size: 1em }
  iframe { width: 100%; height: 100%; box-sizing: border-box; border: 1px solid #ccc }
</style>
{{range .}}<section id="{{.Language}}">
  <h2>lexls: {{.Language}}, {{.File}}</h2>
  <h2>chroma</h2>
  <iframe title="lexls" srcdoc="{{.Ours}}"></iframe>
  <iframe title="chroma" srcdoc="{{.Theirs}}"></iframe>
</section>
{{end}}`))

type rendering struct{ Language, File, Ours, Theirs string }

func writePage(out io.Writer, o *options, subjects []*subject) error {
	return withCommand(o, func(c *command) error {
		var renderings []rendering
		var errs []error
		for _, s := range subjects {
			if r, err := render(c, s); err != nil {
				errs = append(errs, fmt.Errorf("%s: %w", s.Name, err))
			} else {
				renderings = append(renderings, r)
			}
		}
		var page bytes.Buffer
		if err := pageTemplate.Execute(&page, renderings); err != nil {
			return err
		}
		if err := os.WriteFile(o.page, page.Bytes(), 0o644); err != nil {
			return err
		}
		fmt.Fprintln(out, "wrote", o.page)
		return errors.Join(errs...)
	})
}

func render(c *command, s *subject) (rendering, error) {
	line, sample, err := c.highlight(s, "--format=html")
	if err != nil {
		return rendering{}, err
	}
	ours, err := install.Run("", line...)
	if err != nil {
		return rendering{}, err
	}
	var theirs strings.Builder
	err = quick.Highlight(&theirs, string(sample.Text), cmp.Or(s.Chroma, "plaintext"), "html", "github")
	return rendering{s.Name, filepath.Base(sample.Path), ours, theirs.String()}, err
}

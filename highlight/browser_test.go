package highlight

import (
	"encoding/hex"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/lexls/lexls/grammars"
)

var browser = flag.String("browser", "", "the Chromium `program` that loads pages")

// inspect reports on the page in each frame. A block's text is what a reader who selects it would copy.
const inspect = `<script>onload = () => {
	const pages = [...document.querySelectorAll("iframe")].map(({ contentWindow: w, contentDocument: d }) => {
		const code = d.querySelector("code");
		w.getSelection().selectAllChildren(code);
		const line = (n) => d.getElementById("L" + n), style = (e) => w.getComputedStyle(e);
		const keyword = [...line(1).querySelectorAll("span")].find((e) => e.textContent == "func");
		const noise = d.querySelectorAll("code")[1];
		return {
			copied: w.getSelection().toString(), noise: noise.textContent, foreign: noise.querySelectorAll(":not(span)").length,
			color: style(keyword).color, marked: [1, 2].map((n) => style(line(n)).backgroundColor != "rgba(0, 0, 0, 0)"),
			emptyMark: Math.round(d.querySelectorAll("code")[2].firstChild.getBoundingClientRect().height),
			steps: [1, 2, 3].map((n) => Math.round(line(n + 1).firstChild.getBoundingClientRect().top - line(n).firstChild.getBoundingClientRect().top)),
		};
	});
	const bytes = new TextEncoder().encode(JSON.stringify(pages));
	document.body.textContent = "report:" + [...bytes].map((b) => b.toString(16).padStart(2, "0")).join("");
}</script>`

func TestInABrowser(t *testing.T) {
	if *browser == "" {
		t.Skip("needs -browser chromium")
	}
	const code = "func a() {\n\tb := `<c>\n\n`}"
	lx := must(grammars.Load("go"))
	noise := "\n" + randomText(rand.New(rand.NewPCG(9, 10)), 5000)
	for c := range 256 {
		noise += string([]byte{byte(c)}) + string(rune(c))
	}
	var colors []string
	frames := `<!DOCTYPE html><meta charset="utf-8">` + inspect
	for theme, color := range map[string]string{"light": "rgb(135, 0, 135)", "harbor": "rgb(179, 161, 247)"} {
		for _, markup := range []Markup{Classes, Pygments, Inline} {
			plain := []Option{WithTheme(must(LoadTheme(theme))), WithMarkup(markup)}
			full := append([]Option{WithLineNumbers(), WithAnchors("L"), WithMarkedLines(2, 2)}, plain...)
			blocks := written(HTML, lx, code, full...) + written(HTML, lx, noise, plain...) +
				written(HTML, lx, "\na", append(plain, WithMarkedLines(1, 1))...)
			start, end := Page("</title>", full...)
			for _, page := range []string{start + blocks + end, "<!DOCTYPE html><style>" + CSS(full...) + "</style>" + blocks} {
				frames += fmt.Sprintf(`<iframe srcdoc="%s"></iframe>`, attributeEscaper.Replace(page))
				colors = append(colors, color)
			}
		}
	}

	var pages []struct {
		Copied, Noise, Color string
		Foreign, EmptyMark   int
		Marked               [2]bool
		Steps                [3]int
	}
	if err := json.Unmarshal(load(t, frames), &pages); err != nil || len(pages) != len(colors) {
		t.Fatalf("%d pages, %v", len(pages), err)
	}
	for i, p := range pages {
		if p.Noise != shown(noise) || p.Foreign > 0 {
			t.Errorf("page %d does not hold its text, or has %d elements from it", i, p.Foreign)
		}
		if p.EmptyMark != p.Steps[0] {
			t.Errorf("page %d: the mark of an empty line is %d pixels high, and a line %d", i, p.EmptyMark, p.Steps[0])
		}
		evenly := p.Steps[0] > 0 && p.Steps == [3]int{p.Steps[0], p.Steps[0], p.Steps[0]}
		if p.Copied != code || p.Color != colors[i] || p.Marked != [2]bool{false, true} || !evenly {
			t.Errorf("page %d: copies %q, has the colour %s, the marks %v and lines of %v pixels", i, p.Copied, p.Color, p.Marked, p.Steps)
		}
	}
}

func load(t *testing.T, page string) (report []byte) {
	dir := t.TempDir()
	path := filepath.Join(dir, "index.html")
	if err := os.WriteFile(path, []byte(page), 0o644); err != nil {
		t.Fatal(err)
	}
	args := strings.Fields(`--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
		--disable-component-update --disable-sync --dump-dom`)
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium refuses root otherwise.
	}
	out, err := exec.CommandContext(t.Context(), *browser, append(args, "--user-data-dir="+filepath.Join(dir, "profile"), "file://"+path)...).Output()
	found := regexp.MustCompile(`report:([0-9a-f]+)`).FindSubmatch(out)
	if err != nil || found == nil {
		t.Fatalf("%s gave %.200q, %v", *browser, out, err)
	}
	return must(hex.DecodeString(string(found[1])))
}

package report

import (
	"encoding/xml"
	"math"
	"slices"
	"testing"
)

func sample() *Table {
	table := &Table{Title: "T", Caption: "C", Format: Seconds}
	table.Set("a|b", "small", 1.234e-6)
	table.Set("a|b", "big", 12)
	table.Set("<c>", "small", 0.25)
	return table
}

func TestMarkdown(t *testing.T) {
	want := "### T\n\nC\n\n|  | small | big |\n|---|--:|--:|\n| a\\|b | 1.23 µs | 12.0 s |\n| <c> | 250 ms | skipped |\n\n"
	if got := sample().Markdown(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestAverage(t *testing.T) {
	table := &Table{}
	table.Set("a", "x", 1)
	table.Set("b", "x", 4)
	table.Set("a", "y", 1)
	table.AddAverage("mean")
	if x, y := table.Get("mean", "x"), table.Get("mean", "y"); x != 2.5 || !math.IsNaN(y) {
		t.Errorf("got %v and %v, want 2.5 and none", x, y)
	}
}

func TestChart(t *testing.T) {
	var svg struct {
		Texts []string `xml:"text"`
	}
	if err := xml.Unmarshal(Chart("a", Panel{"Small", sample(), "small"}, Panel{"Empty", &Table{}, "small"}), &svg); err != nil {
		t.Fatal(err)
	}
	if want := []string{"Small", "<c>", "250 ms", "a|b", "1.23 µs"}; !slices.Equal(svg.Texts, want) {
		t.Errorf("got %q, want %q", svg.Texts, want)
	}
}

func TestSplice(t *testing.T) {
	got, err := Splice([]byte("a\n"+beginMarker+"old\n"+endMarker+"\nb"), "new\n")
	if want := "a\n" + beginMarker + "\nnew\n" + endMarker + "\nb"; err != nil || string(got) != want {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	for _, page := range []string{"", beginMarker, endMarker + "\n" + beginMarker} {
		if _, err := Splice([]byte(page), "new\n"); err == nil {
			t.Errorf("no error for %q", page)
		}
	}
}

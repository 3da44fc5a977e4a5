package syntax

import (
	"fmt"
	"reflect"
	"strings"
	"testing"
)

func dumpPattern(p *Pattern) string {
	if p == nil {
		return "?"
	}
	var parts []string
	for _, part := range p.Parts {
		parts = append(parts, dumpPattern(part))
	}
	switch p.Op {
	case Literal:
		return fmt.Sprintf("%q%s", p.Text, map[bool]string{true: "i"}[p.IgnoreCase])
	case Regex:
		return "/" + p.Regex.String() + "/"
	case Name:
		return p.Text
	case Captured:
		return strings.TrimSuffix("$"+p.Text+"."+p.Form, ".")
	}
	names := map[Op]string{Sequence: "seq", Choice: "alt", Star: "star", Plus: "plus", Optional: "opt", Until: "until", Capture: p.Text + ":", Cut: "cut", LineStart: "bol"}
	return names[p.Op] + "{" + strings.Join(parts, " ") + "}"
}

func dumpAction(a Action) string {
	text := []string{"push", "pop", "popall", "switch", "queue", "embed"}[a.Verb] + "{" + map[bool]string{true: "$"}[a.Captured] + a.Target.Text
	if a.UpTo != nil {
		text += " " + dumpPattern(a.UpTo)
	}
	return text + "}"
}

func dumpRule(r *Rule) string {
	not := map[bool]string{true: "not-"}
	text := strings.TrimSuffix(r.Kind.Text+":"+r.Class.Text, ":") + "=" + dumpPattern(r.Pattern)
	if r.FollowedBy != nil {
		text += " " + not[r.NotFollowedBy] + "followed{" + dumpPattern(r.FollowedBy) + "}"
	}
	if r.After != nil {
		text += fmt.Sprint(" ", not[r.NotAfter], "after", texts(r.After))
	}
	for _, action := range r.Actions {
		text += " " + dumpAction(action)
	}
	return text
}

func dump(f *File) string {
	var parts []string
	if f.Trivia != nil {
		parts = append(parts, fmt.Sprint("trivia", texts(f.Trivia)))
	}
	for _, never := range f.Never {
		parts = append(parts, fmt.Sprint("never", texts(never.First), texts(never.Second)))
	}
	for _, let := range f.Lets {
		parts = append(parts, "let "+let.Name.Text+"="+dumpPattern(let.Pattern))
	}
	for i, mode := range f.Modes {
		if i > 0 {
			parts = append(parts, "mode "+mode.Name.Text)
		}
		for _, entry := range mode.Entries {
			if entry.Rule != nil {
				parts = append(parts, dumpRule(entry.Rule))
			} else {
				parts = append(parts, "include "+entry.Include.Text)
			}
		}
		if mode.Drops != nil {
			parts = append(parts, fmt.Sprint("drop", texts(mode.Drops)))
		}
		if mode.Else != nil {
			parts = append(parts, "else "+dumpAction(*mode.Else))
		}
	}
	return strings.Join(parts, "; ")
}

var parseTests = []struct {
	source, want string
	mistakes     int
}{
	{source: "", want: ""},
	{source: `a = "x" "y" | "z"`, want: `a=alt{seq{"x" "y"} "z"}`},
	{source: `a = "x" ("y" | b)* c+? `, want: `a=seq{"x" star{alt{"y" b}} opt{plus{c}}}`},
	{source: `a as string.escape.x = "\t\u00e9\""i`, want: `a:string.escape.x="\té\""i`},
	{source: `a = "x"if`, want: `a=seq{"x" if}`},
	{source: `a = /[/]\// /[]/]/ /x/i`, want: `a=seq{//// /[/\]]/ /(?i:X)/}`},
	{source: `a = /[[:digit:]/]/ "#" # comment`, want: `a=seq{/[/-9]/ "#"}`},
	{source: `a = ^ "x" ! until "y"+ eol`, want: `a=seq{bol{} "x" cut{} until{plus{"y"}} eol}`},
	{source: `a = (tag: b | c) $tag $tag.width`, want: `a=seq{tag:{alt{b c}} $tag $tag.width}`},
	{source: "a = words {\n if # no\n a#b \"\n}i", want: `a=alt{"if"i "a#b"i "\""i}`},
	{source: "a =\n  | b\n  # c\n  | d\n  -> pop\ne = (f\n g)", want: `a=alt{b d} pop{}; e=seq{f g}`},
	{source: `a = b not followed by c | d after e | f`, want: `a=b not-followed{alt{c d}} after[e f]`},
	{source: `a = b not after c followed by d`, want: `a=b followed{d} not-after[c]`},
	{source: `a-b = c-d->pop all, push m, switch n, queue o`, want: `a-b=c-d popall{} push{m} switch{n} queue{o}`},
	{source: `a = b -> pop, embed $l up to ^ c`, want: `a=b pop{} embed{$l seq{bol{} c}}`},
	{source: "trivia a | b\nnever a before b | c\nlet d = e", want: `trivia[a b]; never[a] [b c]; let d=e`},
	{source: "mode m {\n include n\n drop a\n else -> switch n\n}\nb = c", want: `b=c; mode m; include n; drop[a]; else switch{n}`},
	{source: "mode words { a = b } mode n { }", want: `mode words; a=b; mode n`},
	{source: "名前 = é", want: `名前=é`},

	// No word is reserved.
	{source: "let as = a\ninclude as\nmode as { let as keyword = as }", want: `let as=a; include as; mode as; let:keyword=as`},
	{source: "prefer as keyword = a\nuse as type = b\nhost = c\nlibrary = d", want: `prefer:keyword=a; use:type=b; host=c; library=d`},
	{source: "let = a\nmode as keyword = b\nelse = c\nlanguage = d", want: `let=a; mode:keyword=b; else=c; language=d`},
	{source: "let until = a\nlet after = a\nlet not = a\nb = until after not", want: `let until=a; let after=a; let not=a; b=seq{until after not}`},

	// A mistake costs its own statement and no other.
	{"a = b )\nc = d", `c=d`, 1},
	{"a = (b\nc = d", `c=d`, 1},
	{"a = \"b\nc = /d\ne = f", `e=f`, 2},
	{"let a = *\nb = a", `let a=?; b=a`, 1},
	{"mode m { a = }\nb = c", `b=c; mode m`, 1},
	{"mode m {\na = b\nmode n {\nc = d\n}", `mode m; a=b; mode n; c=d`, 1},
	{"mod m {\na = b\n}\nc = d", `a=b; c=d`, 1},
}

func TestParse(t *testing.T) {
	for _, c := range parseTests {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			source := strings.ReplaceAll(c.source, "\n", lineEnd)
			f, mistakes := Parse("g", []byte(source))
			if got := dump(f); got != c.want || len(mistakes) != c.mistakes {
				t.Errorf("%q\ngot  %s\nwant %s\nwith %d mistakes, got %v", source, got, c.want, c.mistakes, mistakes)
			}
		}
	}
}

func TestParseHeader(t *testing.T) {
	got := ParseHeader([]byte("\ufeffformat 1\nbroken = (\nfiles = \"no\"\nlanguage c-like\nextends c\nhost html\nuse lib\nlibrary\nfiles \"*.a\" \"B\"\nfiles \"*.c\"\nfiles \"*.h\" containing /^a\\/b/i\naliases \"x\"\ninterpreters \"y\""))
	signs := []Sign{{[]string{"*.h"}, `(?mi)^a\/b`}}
	if want := (Header{"c-like", "c", "html", []string{"lib"}, []string{"*.a", "B", "*.c"}, []string{"x"}, []string{"y"}, signs, true}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v", got)
	}
}

func FuzzParse(f *testing.F) {
	for _, c := range parseTests {
		f.Add([]byte(c.source))
	}
	f.Fuzz(func(t *testing.T, source []byte) {
		file, mistakes := Parse("g", source)
		dump(file)
		for _, d := range mistakes {
			if rendered := d.Render(); d.Remedy == "" || strings.Count(rendered, "\n") != 4 || strings.ContainsAny(rendered, "\x1b\r") {
				t.Errorf("badly formed: %q", rendered)
			}
		}
		if header := ParseHeader(source); len(mistakes) == 0 && (header.Language != file.Language.Text || header.Extends != file.Extends.Text) {
			t.Errorf("ParseHeader gives %+v", header)
		}
	})
}

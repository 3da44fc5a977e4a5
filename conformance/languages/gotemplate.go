package languages

import (
	"regexp"
	"strings"
	"text/template/parse"

	"github.com/lexls/lexls/corpus"
)

const (
	goTemplateFiles = `\.(tmpl|gotmpl|gotpl)$`
	chartFiles      = `/templates/.*\.(yaml|tpl)$`

	helmModule    = "helm.sh/helm/v4@v4.3.2"
	hugoModule    = "github.com/gohugoio/hugo@v0.152.2"
	istioModule   = "istio.io/istio@v0.0.0-20260827124520-eed52ebb66ad"
	pkgsiteModule = "golang.org/x/pkgsite@v0.6.0"
)

var goTemplateOracle = &Oracle{Name: "text/template/parse", lex: lexGoTemplate}

var goTemplatesOfSmallModules = []corpus.Source{
	corpus.GoRelease("entgo.io/ent@v0.14.6", goTemplateFiles),
	corpus.GoRelease("github.com/oapi-codegen/oapi-codegen/v2@v2.9.0", goTemplateFiles),
}

var goTemplate = &Language{
	Name:    "gotemplate",
	Chroma:  "go-text-template",
	Oracle:  goTemplateOracle,
	Invalid: `a {{ "b }} c`,
	Sources: append([]corpus.Source{
		corpus.GoRelease("github.com/99designs/gqlgen@v0.17.98", goTemplateFiles),
		corpus.GoRelease("github.com/ogen-go/ogen@v1.25.0", goTemplateFiles),
		corpus.GoRelease("github.com/prometheus/alertmanager@v0.35.0", goTemplateFiles),
		corpus.GoRelease(istioModule, goTemplateFiles),
	}, goTemplatesOfSmallModules...),
	QuickSources: goTemplatesOfSmallModules,
	Host:         hostByName("gotemplate"),
	Rules:        templateRules,
	Builtin:      "true false nil",
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"{{"},
}

var goHTML = &Language{
	Name:    "gohtml",
	Chroma:  "go-html-template",
	Oracle:  goTemplateOracle,
	Invalid: `a {{ "b }} c`,
	Sources: []corpus.Source{
		corpus.GoRelease(hugoModule, `/templates/.*\.html$`),
		corpus.GoRelease(pkgsiteModule, `^static/.*\.tmpl$`),
		corpus.GoRelease("miniflux.app/v2@v2.3.5", `/templates/.*\.html$`),
		corpus.NPM("@thulite/doks-core@1.9.3", `layouts/.*\.html$`),
		corpus.GOROOT(`^src/.*\.(html|tmpl)$`).StartingWith(`(?s).*\{\{`),
	},
	QuickSources: []corpus.Source{corpus.GoRelease(hugoModule, `/templates/.*\.html$`)},
	Host:         always("html"),
	Rules:        templateRules,
	Builtin:      goTemplate.Builtin,
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"{{"},
}

var helm = &Language{
	Name:    "helm",
	Chroma:  "go-text-template",
	Oracle:  goTemplateOracle,
	Invalid: `a {{ "b }} c`,
	Sources: []corpus.Source{
		corpus.GoRelease(helmModule, chartFiles),
		corpus.GoRelease(istioModule, chartFiles),
		corpus.GoRelease("github.com/cert-manager/cert-manager@v1.21.3", chartFiles),
		corpus.GoRelease("github.com/external-secrets/external-secrets@v0.16.2", chartFiles),
		corpus.GoRelease("sigs.k8s.io/kueue@v0.17.0", chartFiles),
	},
	QuickSources: []corpus.Source{corpus.GoRelease(helmModule, chartFiles)},
	Host:         always("yaml"),
	Rules:        templateRules,
	Builtin:      goTemplate.Builtin,
	Brackets:     "([{",
	Quotes:       `"'`,
	Openers:      []string{"{{"},
}

func lexGoTemplate(text []byte) ([]Mark, error) {
	tree, trees := parse.New("the file"), map[string]*parse.Tree{}
	tree.Mode = parse.ParseComments | parse.SkipFuncCheck
	if _, err := tree.Parse(string(text), "", "", trees); err != nil {
		return nil, err
	}
	p := templatePainter{newCanvas(len(text))}
	for _, tree := range trees {
		p.paint(tree.Root)
	}
	p.paintUnkept(text)
	return joinRuns(p.canvas.marks()), nil
}

type templatePainter struct{ canvas *canvas }

func (p templatePainter) paint(node parse.Node) {
	leaf := func(text, label string) { p.canvas.paint(int(node.Position()), int(node.Position())+len(text), label) }
	switch n := node.(type) {
	case *parse.ListNode:
		paintAll(p, n.Nodes)
	case *parse.ActionNode:
		p.paint(n.Pipe)
	case *parse.IfNode:
		p.paintBranch(n.BranchNode)
	case *parse.RangeNode:
		p.paintBranch(n.BranchNode)
	case *parse.WithNode:
		p.paintBranch(n.BranchNode)
	case *parse.TemplateNode:
		if n.Pipe != nil {
			p.paint(n.Pipe)
		}
	case *parse.PipeNode:
		paintAll(p, n.Decl)
		paintAll(p, n.Cmds)
	case *parse.CommandNode:
		paintAll(p, n.Args)
	case *parse.ChainNode:
		p.paint(n.Node)
		leaf("."+strings.Join(n.Field, "."), "field")
	case *parse.FieldNode:
		p.paintChain(n, "."+n.Ident[0])
	case *parse.VariableNode:
		p.paintChain(n, n.Ident[0])
	case *parse.DotNode:
		leaf(".", "field")
	case *parse.IdentifierNode:
		leaf(n.Ident, "name")
	case *parse.TextNode:
		leaf(string(n.Text), "host")
	case *parse.CommentNode:
		leaf(n.Text, "comment")
	case *parse.StringNode:
		leaf(n.Quoted, "string")
	case *parse.NumberNode:
		if n.Text[0] == '\'' {
			leaf(n.Text, "string")
		} else {
			leaf(n.Text, "number")
		}
	}
}

func paintAll[N parse.Node](p templatePainter, nodes []N) {
	for _, node := range nodes {
		p.paint(node)
	}
}

func (p templatePainter) paintBranch(branch parse.BranchNode) {
	p.paint(branch.Pipe)
	p.paint(branch.List)
	if branch.ElseList != nil {
		p.paint(branch.ElseList)
	}
}

// paintChain labels .A.B or $a.B. With several names, the node's position is that of the second.
func (p templatePainter) paintChain(node parse.Node, first string) {
	start, text := int(node.Position()), node.String()
	if text != first {
		start -= len(first)
	}
	p.canvas.paint(start, start+len(text), "field")
}

// unkept matches what the tree has no node for: marks with the space that they trim, keywords,
// and the names of templates. Each group has a label.
var (
	unkept       = regexp.MustCompile(`(\s*)(\{\{(?:-\s)?)|(-?\}\})(\s*)|(\w+)|("(?:[^"\\]|\\.)*"|` + "`[^`]*`)")
	unkeptLabels = []string{"host", "mark", "mark", "host", "keyword", "string"}
)

func (p templatePainter) paintUnkept(text []byte) {
	at := 0
	for _, next := range append(p.canvas.marks(), Mark{Start: len(text)}) {
		for _, found := range unkept.FindAllSubmatchIndex(text[at:next.Start], -1) {
			for i, label := range unkeptLabels {
				p.canvas.paint(at+found[2*i+2], at+found[2*i+3], label)
			}
		}
		at = next.End
	}
	p.joinComments()
}

// joinComments adds to each comment the marks around it.
func (p templatePainter) joinComments() {
	marks := p.canvas.marks()
	for i, mark := range marks {
		if mark.Label == "comment" {
			p.canvas.paint(marks[i-1].Start, marks[i+1].End, "comment")
		}
	}
}

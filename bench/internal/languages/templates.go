package languages

import (
	"strings"

	"github.com/lexls/lexls/corpus"
)

// Templates often go by their host's extension, so each of these languages has packages of its own.
// Each is timed with its default host, which for Jinja and gotemplate is plain text.
var (
	jinja = &Language{
		Name: "jinja", pattern: `\.(j2|jinja2?)$|/(themes|material)/.*\.html$`,
		elsewhere: each(corpus.Debian, "ansible ansible-core lava-server mkdocs-material pelican python3-nbconvert sphinx-common"),
	}
	django = &Language{
		Name: "django", pattern: `/templates/.*\.html$`,
		elsewhere: each(corpus.Debian, `freedombox lava-server python3-django python3-django-allauth python3-django-horizon
			python3-django-hyperkitty python3-django-postorius python3-djangorestframework python3-sahara-dashboard graphite-web`),
	}
	goTemplate = &Language{
		Name: "gotemplate", Chroma: "go-text-template", pattern: `\.(tmpl|gotmpl|gotpl)$`,
		elsewhere: each(corpus.GoRelease, `entgo.io/ent@v0.14.6 github.com/99designs/gqlgen@v0.17.98
			github.com/oapi-codegen/oapi-codegen/v2@v2.9.0 github.com/ogen-go/ogen@v1.25.0`),
	}
	goHTML = &Language{
		Name: "gohtml", Chroma: "go-html-template", pattern: `(^|/)(templates?|layouts)/.*\.html$|^static/.*\.tmpl$`,
		elsewhere: append(
			each(corpus.GoRelease, "github.com/gohugoio/hugo@v0.152.2 golang.org/x/pkgsite@v0.6.0 miniflux.app/v2@v2.3.5"),
			each(corpus.NPM, "@cloudflare/hugo-cloudflare-docs@1.0.4 @thulite/doks-core@1.9.3")...),
	}
	helm = &Language{
		Name: "helm", Chroma: "go-text-template", pattern: `/templates/.*\.(yaml|tpl)$`,
		elsewhere: each(corpus.GoRelease, `github.com/cert-manager/cert-manager@v1.21.3 github.com/external-secrets/external-secrets@v0.16.2
			istio.io/istio@v0.0.0-20260827124520-eed52ebb66ad sigs.k8s.io/kueue@v0.17.0`),
	}
)

func each(source func(name, pattern string) corpus.Source, names string) (sources []corpus.Source) {
	for name := range strings.FieldsSeq(names) {
		sources = append(sources, source(name, ""))
	}
	return sources
}

package languages

import (
	"slices"
	"strings"

	"github.com/lexls/lexls/corpus"
)

// Templates often go by their host's extension, so each of these languages has packages of its own.
// Each is timed with its default host, which for Jinja and gotemplate is plain text.
var (
	jinja = &Language{
		Name: "jinja", pattern: `\.(j2|jinja2?s?|\w+_t)$|/(themes?|material|sphinx_rtd_theme)/.*\.html$`,
		elsewhere: slices.Concat(
			debian(`ansible ansible-core furo lava-server mkdocs mkdocs-material pelican python3-nbconvert python3-octavia
				python3-plastex python3-pydata-sphinx-theme python3-searx sphinx-common sphinx-rtd-theme-common`),
			matching(`/templates/.*\.(html|md|tmpl)$`, debian(`cloud-init jupyterhub multiqc python3-distributed
				python3-flask-security python3-locust python3-ontospy python3-rally supysonic`)),
			matching(`/templates/.*\.(c|h|rs|cpp|pyx|py_)$`, debian("python3-brian python3-glad")),
		),
	}
	django = &Language{
		Name: "django", pattern: `/templates/.*\.(html|txt|xml)$`,
		elsewhere: debian(`autoradio freedombox graphite-web lava-server omnidb-common python3-cloudkitty-dashboard python3-django
			python3-django-allauth python3-django-cas-server python3-django-contrib-comments python3-django-crispy-forms
			python3-django-crispy-forms-foundation python3-django-debug-toolbar python3-django-extensions
			python3-django-guardian python3-django-horizon python3-django-hyperkitty python3-django-import-export
			python3-django-mailman3 python3-django-oauth-toolkit python3-django-postorius python3-django-sitetree
			python3-django-tables2 python3-djangorestframework python3-freezer-web-ui python3-heat-dashboard python3-manila-ui
			python3-masakari-dashboard python3-mistral-dashboard python3-murano-dashboard python3-neutron-vpnaas-dashboard
			python3-sahara-dashboard python3-senlin-dashboard python3-trove-dashboard python3-watcher-dashboard`),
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
			npm("@cloudflare/hugo-cloudflare-docs@1.0.4 @thulite/doks-core@1.9.3 @thulite/images@3.3.4 @thulite/seo@2.4.2")...),
	}
	helm = &Language{
		Name: "helm", Chroma: "go-text-template", pattern: `/templates/.*\.(yaml|tpl)$`,
		elsewhere: each(corpus.GoRelease, `github.com/cert-manager/cert-manager@v1.21.3 github.com/external-secrets/external-secrets@v0.16.2
			istio.io/istio@v0.0.0-20260827124520-eed52ebb66ad sigs.k8s.io/kueue@v0.17.0`),
	}
)

// matching gives sources a pattern of their own, in place of the language's.
func matching(pattern string, sources []corpus.Source) []corpus.Source {
	for i := range sources {
		sources[i].Pattern = pattern
	}
	return sources
}

func each(source func(name, pattern string) corpus.Source, names string) (sources []corpus.Source) {
	for name := range strings.FieldsSeq(names) {
		sources = append(sources, source(name, ""))
	}
	return sources
}

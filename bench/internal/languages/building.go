package languages

import (
	"slices"

	"github.com/lexls/lexls/corpus"
)

// The languages for building and deploying. Packages hold little of most of them.
var (
	cmake = &Language{Name: "cmake", pattern: `\.cmake$`, elsewhere: debian("cmake-data extra-cmake-modules googletest")}
	hcl   = &Language{
		Name: "hcl", Chroma: "terraform", pattern: `\.(hcl|tf)$`,
		elsewhere: debian("golang-github-hashicorp-hcl-dev golang-github-hashicorp-hcl-v2-dev"),
	}
	nix      = &Language{Name: "nix", pattern: `\.nix$`, elsewhere: each(corpus.DebianSource, "nix")}
	protobuf = &Language{
		Name: "protobuf", pattern: `\.proto$`,
		elsewhere: append(npm("google-proto-files@6.0.1"), debian("grpc-proto libprotobuf-dev golang-github-docker-docker-dev")...),
	}
	goMod = &Language{
		Name: "gomod", Chroma: "plaintext", pattern: `/go\.(mod|sum|work)$`,
		elsewhere: append(debian(`golang-etcd-server-dev golang-github-containerd-containerd-dev
			golang-github-containerd-stargz-snapshotter-dev golang-github-containers-common-dev golang-github-containers-image-dev
			golang-github-containers-storage-dev golang-github-docker-docker-dev golang-github-go-kit-kit-dev
			golang-github-lucas-clemente-quic-go-dev golang-github-openshift-imagebuilder-dev golang-github-prometheus-client-golang-dev
			golang-github-prometheus-common-dev golang-github-prometheus-exporter-toolkit-dev golang-github-smallstep-certificates-dev
			golang-github-spf13-afero-dev golang-github-spf13-viper-dev golang-gocloud-dev golang-golang-x-tools-dev
			golang-google-api-dev golang-google-cloud-dev golang-google-grpc-dev golang-opentelemetry-otel-dev
			golang-github-containers-ocicrypt-dev golang-github-containers-psgo-dev golang-github-hashicorp-hcl-v2-dev
			golang-github-miekg-dns-dev golang-github-sylabs-sif-dev`),
			corpus.DebianSource("golang-github-containers-buildah", ""), corpus.GOROOT("")),
	}
	nginx = &Language{
		Name: "nginx", pattern: `^etc/nginx/|/nginx[^/]*\.conf$`,
		elsewhere: slices.Concat(debian("nginx-common ledgersmb wordpress"), each(corpus.DebianSource, "nginx")),
	}
	javaProperties = &Language{
		Name: "java-properties", pattern: `\.properties$`, elsewhere: each(corpus.DebianSource, "tomcat10"),
	}
	gitignore = &Language{
		Name: "gitignore", Chroma: "plaintext", pattern: `\.gitignore$`,
		elsewhere: append(each(corpus.DebianSource, "git grpc nix ocaml tomcat10"), npm("generate-gitignore@0.2.6")...),
	}
	gitattributes = &Language{
		Name: "gitattributes", Chroma: "plaintext", pattern: `/\.gitattributes$`, elsewhere: each(corpus.DebianSource, "git ocaml"),
	}
	codeowners = &Language{
		Name: "codeowners", Chroma: "plaintext", pattern: `/CODEOWNERS$`,
		elsewhere: append(each(corpus.DebianSource, "gnustep-base"), debian("rust-src")...),
	}
)

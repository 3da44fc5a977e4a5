package languages

import (
	"strings"

	"github.com/lexls/lexls/corpus"
)

// The packages are grouped by the languages that they are here for. Every language draws on all of
// them, and so gets their READMEs, manifests, scripts and styles too.
var (
	debianPackages = []string{
		// Go
		"golang-golang-x-tools-dev golang-google-grpc-dev golang-github-prometheus-client-golang-dev",
		"golang-github-docker-docker-dev golang-github-miekg-dns-dev golang-github-pelletier-go-toml.v2-dev",
		// Python
		"libpython3.11-stdlib python3-django python3-sqlalchemy python3-pip python3-sphinx python3-twisted",
		// C and C++
		"zlib1g-dev gnulib libcurl4-doc openafs-modules-dkms libstdc++-12-dev googletest nlohmann-json3-dev",
		// Rust and TOML
		"rust-web-src rust-src librust-tokio-dev librust-regex-syntax-dev librust-serde-json-dev librust-clap-dev",
		"librust-rayon-dev librust-nom-dev librust-chrono-dev librust-web-sys-dev librust-winapi-dev",
		// SQL
		"postgresql-15 postgresql-15-pgtap postgresql-15-postgis-3-scripts postgresql-15-partman postgresql-15-orafce",
		"postgresql-15-pgrouting-scripts ledgersmb roundcube-core icinga2-ido-pgsql kamailio-postgres-modules",
		// HTML and XML
		"git-doc postgresql-doc-15 python3.11-doc sqlite3-doc docbook-xsl xcb-proto xkb-data wayland-protocols iso-codes",
		// Lua
		"nmap-common lua-penlight prosody neovim-runtime luarocks awesome minetest-data",
		// YAML
		"ansible ruby-faker ruby-rails-i18n",
		// Shell
		"bash-completion git libtool resource-agents dracut-core xdg-utils",
		// INI
		"systemd php8.2-common dolphin-emu-data obs-studio plasma-workspace-data gnome-control-center-data",
	}
	npmPackages = []string{
		// JavaScript, much of it minified too
		"acorn@8.19.2 eslint@9.39.1 jquery@4.0.0 lodash@4.18.1 react-dom@19.3.1 vue@3.5.47 d3@7.9.2 moment@2.31.0",
		"axios@1.21.1 express@5.3.0 chart.js@4.6.1 katex@0.19.1 highlight.js@11.12.0 marked@18.2.1 commander@15.1.0",
		"webpack@5.113.0 leaflet@1.9.4 fastify@5.12.8 pino@10.4.0",
		// TypeScript and TSX
		"typescript@5.9.3 rxjs@7.8.2 zod@4.6.7 @tanstack/query-core@5.108.0 mobx@7.1.3 immer@11.2.10 ajv@8.20.0",
		"@reduxjs/toolkit@2.16.0 ra-ui-materialui@5.15.4 react-native-paper@5.15.3 @blueprintjs/core@6.20.0 tldraw@5.4.2",
		"react-aria-components@1.22.1 @react-navigation/elements@2.9.44 @tanstack/react-router@1.170.46",
		// Java
		"react-native@0.88.1 cordova-android@15.1.0 @capacitor/android@8.6.0 react-native-svg@15.15.5 react-native-maps@1.29.11",
		// C and C++
		"leveldown@6.1.1 node-sass@9.0.0 ffi-napi@4.0.3 lmdb@3.5.6",
		// CSS, and HTML with scripts
		"bootstrap@5.3.9 bulma@1.0.4 animate.css@4.1.1 semantic-ui-css@2.5.0 foundation-sites@6.9.0 @picocss/pico@2.1.1",
		"tachyons@4.12.0 reveal.js@6.0.2 dijit@1.17.3 flot@4.2.6",
		// JSON
		"mdn-data@2.27.1 tm-grammars@1.32.22",
	}
)

// Libraries of components, which the other languages do not draw on.
const (
	vuePackages    = "@nuxt/ui@4.12.2 @slidev/client@53.0.0 buefy@3.1.0 element-ui@2.15.14 wave-ui@4.0.2 primevue@5.0.6 vitepress@1.6.4"
	sveltePackages = `bits-ui@2.22.0 carbon-components-svelte@0.112.1 layerchart@2.5.0 m3-svelte@7.1.2
		@sveltestrap/sveltestrap@7.1.0 flowbite-svelte@1.33.1 svelte-ux@1.0.11`
)

func npm(packages string) (sources []corpus.Source) {
	for pinned := range strings.FieldsSeq(packages) {
		sources = append(sources, corpus.NPM(pinned, ""))
	}
	return sources
}

func debian(names string) (sources []corpus.Source) {
	for name := range strings.FieldsSeq(names) {
		sources = append(sources, corpus.Debian(name, ""))
	}
	return sources
}

// projects returns all the sources, with no patterns.
func projects() []corpus.Source {
	sources := []corpus.Source{corpus.GOROOT("")}
	for _, module := range []string{"java.base", "java.desktop", "jdk.compiler"} {
		sources = append(sources, corpus.DebianZip("openjdk-17-source", "usr/lib/jvm/openjdk-17/lib/src.zip", module, ""))
	}
	sources = append(sources, debian(strings.Join(debianPackages, " "))...)
	return append(sources, npm(strings.Join(npmPackages, " "))...)
}

// phpProjects returns applications with pages, and libraries with none.
func phpProjects() (sources []corpus.Source) {
	for name := range strings.FieldsSeq("wordpress icingaweb2 dokuwiki roundcube-core php-laravel-framework php-symfony-console") {
		sources = append(sources, corpus.Debian(name, ""))
	}
	return sources
}

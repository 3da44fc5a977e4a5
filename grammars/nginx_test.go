package grammars

import "testing"

func TestNginxIsKnownByContent(t *testing.T) {
	catalog := Discover(Search{})
	for _, c := range []struct {
		name, text string
		want       bool
	}{
		{"site.conf", "server {\n  listen 80;\n}\n", true},
		{"tls.conf", "# TLS\nssl_protocols TLSv1.3;\n", true},
		{"assets.conf", "location ~* \\.png$ {\n}\n", true},
		{"pool.conf", "upstream app {\n  server a:80;\n}\n", true},
		{"default", "# The site\nserver {\n  # Any address\n  listen 80;\n}\n", true},
		{"application.conf", "server {\n  listen = 80;\n  server_name = \"a\";\n}\nhttp {\n}\n", false},
		{"httpd.conf", "Listen 80\n<Location /a>\n</Location>\n", false},
		{"named.conf", "server 10.0.0.1 {\n  bogus yes;\n};\n", false},
		{"NOTES", "Put this in the file:\n\nserver {\n  listen 80;\n}\n", false},
	} {
		g := catalog.Detect("", c.name, []byte(c.text))
		if got := g != nil && g.Name == "nginx"; got != c.want {
			t.Errorf("%s: taken for nginx: %v, want %v", c.name, got, c.want)
		}
	}
}

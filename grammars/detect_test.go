package grammars

import (
	"strings"
	"testing"

	"github.com/lexls/lexls/internal/hint"
)

// A detection wants a grammar's name, with a ? after it if that is a guess, or "" for none.
type detection struct{ id, path, text, want string }

func wantDetections(t *testing.T, c *Catalog, detections []detection) {
	t.Helper()
	for _, d := range detections {
		got := ""
		if g, sure := c.Guess(d.id, d.path, []byte(d.text)); g != nil && sure {
			got = g.Name
		} else if g != nil {
			got = g.Name + "?"
		}
		if got != d.want {
			t.Errorf("%q, %q, %.80q: got %q, want %q", d.id, d.path, d.text, got, d.want)
		}
	}
}

func TestNamesThatPeopleHave(t *testing.T) {
	var detections []detection
	for want, names := range map[string]string{
		"zsh": ".zshrc .zprofile .zsh_aliases .zsh_functions", "shell": "bashrc .bashrc", "ruby": "Gemfile Rakefile a.gemspec", "groovy": "Jenkinsfile build.gradle",
		"json": "composer.lock .prettierrc a.js.map", "xml": "web.config App.Config a.xib a.ps1xml", "dockerfile": "Dockerfile.dev Dockerfile.env",
		"yaml+jinja": "x.yaml.j2", "html+erb": "x.html.erb", "perl": "Makefile.PL", "makefile": "Makefile.in", "cmake": "CMakeLists.txt",
		"dotenv": ".env .env.example .Renviron", "yaml?": "a.yml.dist a.yml.example.bak a.yml~", "nginx?": "nginx.conf.example",
		"yaml+jinja?": "x.yaml.j2.orig", "html+eex": "x.html.eex", "eex": "x.leex", "shell+eex": "env.sh.eex", "heex": "x.html.heex",
		"": "configure.in .bak notes.txt x.conf",
	} {
		for name := range strings.FieldsSeq(names) {
			detections = append(detections, detection{path: name, want: want})
		}
	}
	wantDetections(t, builtInCatalog(), detections)
}

func TestContentDecidesAnAmbiguousName(t *testing.T) {
	wantDetections(t, builtInCatalog(), []detection{
		{"", "a.html", "<b {% if x %}hidden{% endif %}>", "html+jinja?"},
		{"", "a.html", "{% extends 'b' %}\n{% load static %}", "html+django?"},
		{"", "a.html", "<h1>{{ .Title }}</h1>", "html+gohtml?"},
		{"", "a.html", `<a href="{{ "b" | absURL }}">`, "html+gohtml?"},
		{"", "a.html", "<p>{{ count }} {{ user.Name }} 100{%}</p>", "html"},
		{"", "a.yaml", "a: {{ .Values.a }}", "yaml+helm?"},
		{"", "a.yaml", "a: 1\r{% if b %}\r", "yaml+jinja?"},
		{"", "a.yaml", "a: ${{ b }}\nc: \"{{ d }}\"\ne: |\n  {% if f %}\n  {{ range .G }}", "yaml"},
		{"", "a.sql", "select * from {{ ref('a') }}", "sql+jinja?"},
		{"", "a.sql", "select '{{1,2},{3,4}}', '{#a}'", "sql"},
		{"", "a.sql", "-- MySQL dump 10.13\r\n", "mysql?"},
		{"", "a.sql", strings.Repeat("\n", hint.HeadBytes) + "-- MySQL dump 10.13\n", "sql"},
		{"", "a.sql", "-- MySQL dump 10.13\n-- vim: ft=sql", "sql"},
		{"", "a.sql", "-- -*- mode: mysql -*-", "mysql"},
		{"", "a.js", "/* -*- Mode: C++ -*- */", "javascript"},
		{"", "a.h", "@interface A\n", "objective-c?"},
		{"", "a.hpp", "#ifdef __OBJC__\n@class A;\n", "objective-c?"},
		{"", "a.h", "/** @interface */", "cpp"},
		{"", "a.sh", "#!/usr/bin/env zsh\n", "zsh?"},
		{"", "a.ts", "<?xml version='1.0'?>", "xml?"},
		{"", ".prettierrc", "# mine\nsemi: false", "yaml?"},
		{"", ".prettierrc", "{\nsemi: false}", "json"},
		{"", "x.conf.example", "# a\nport = 1", "ini?"},
		{"", "", "\ufeff{\n  \"a\": 1", "json?"},
		{"", "notes", "# -*- mode: shell-script -*-", "shell"},
	})
}

func TestSignsOfATemplate(t *testing.T) {
	expectDetected(t, "a.html", map[string][]string{
		"html+django":     {"{% comment %}\na\n{% endcomment %}"},
		"html+gohtml":     {"{{ if eq .a 1 }}", "{{ $a := 1 }}", "{{ $.Site }}", `<a href="{{ relURL "b" }}">`},
		"html+handlebars": {"<ul>{{#each jars}}", "{{~#if a}}"},
		"html+jinja":      {`<a href="{{ links["b"] }}">`, "{{ body|safe }}", "{#\n  A note\n#}", "---\n{% if a %}"},
		"html+liquid":     {"---\na: 1\n---\n{% if a %}", "---\r\na: 1\r\n---\r\n{{ content }}", "<p>{% if a %}{% assign b = 1 %}"},
		"html":            {"{{ $route.Name }}", "{{ price | currency }}", "---\na: 1\n---\n<p>", "{#if a}"},
	})
	expectDetected(t, "a.yaml", map[string][]string{
		"yaml+helm": {"a: {{ default 1 .Values.a }}", "a:\n  {{- if $b }}", "a: {{.Chart.Name}}"},
		"yaml":      {"# Used as {{ .Values.a }}\na: 1", "a: ${{ b.Values }}", "a: '{{ .ReleaseURL }}'"},
	})
	expectDetected(t, "a.sql", map[string][]string{
		"sql+jinja": {"select * from {{ this }}", "select {{ dbt_utils.star(a) }}", "{#a#}\nselect 1"},
	})
	if g := builtInCatalog().Detect("", "a.txt", []byte("{% autoescape off %}")); g == nil || !strings.HasSuffix(g.Name, "django") {
		t.Errorf("a mail's template got %v", g)
	}
	expectDetected(t, "a.txt", map[string][]string{"": {"Use the {% url %} tag.", "  {% load static %}"}})
}

func TestSignsOfADialect(t *testing.T) {
	expectDetected(t, "a.sql", map[string][]string{
		"mysql": {
			"# Jars\nselect 1", `insert into a values (1, 'it\'s')`, "-- Adminer 4.8.1 MySQL 8.0 dump", ") DEFAULT CHARSET=utf8;",
			"DELIMITER // -- for the trigger\n", "DELIMITER $$\r\n",
		},
		"tsql": {"SELECT TOP 5 a FROM b", "select a as [Owner's name]"},
		"sql":  {`select (E'it\'s')`, `select ('C:\a\'), 'b'`, "-- select top 5", "select a['b'], c [d]", "#define A"},
	})
	expectDetected(t, "a.sh", map[string][]string{
		"zsh":   {"setopt extendedglob\n", "# Mine\nemulate -L zsh\n"},
		"shell": {"#!/bin/sh # not zsh\n", "#!/bin/bash\ncat >.zshrc <<E\nsetopt autocd\nE\n", "if a; then\n  setopt b\nfi"},
	})
	expectDetected(t, "a.t", map[string][]string{
		"console": {"Make a jar:\n\n  $ touch jar\n"},
		"perl":    {"use strict;\n\n=pod\n\n  $ prove\n", "ok(1);\n"},
	})
	for _, name := range []string{"artisan", "a.inc", "a.module"} {
		if g := builtInCatalog().Detect("", name, []byte("<?php\n")); g == nil || !strings.HasSuffix(g.Name, "php") {
			t.Errorf("%s got %v", name, g)
		}
	}
	wantDetections(t, builtInCatalog(), []detection{
		{"", "a.inc", "mov eax, 1", ""},
		{"", "tool", "#!/usr/bin/env -S uv run --script\n", "python"},
		{"", "tool", "# -*- mode: cperl -*-", "perl"},
		{"", "tool", "(* -*- tuareg -*- *)", "ocaml"},
		{"iex", "", "", "elixir"},
	})
}

func TestAnEditorsID(t *testing.T) {
	const dump, site = "-- MySQL dump 10.13\n", "server {\n  listen 80;\n  server_name a;\n"
	wantDetections(t, builtInCatalog(), []detection{
		{"sql", "a.sql", dump, "mysql?"},
		{"sqlite", "a.sql", dump, "sqlite"},
		{"mysql", "a.sql", "", "mysql"},
		{"objc", "a.h", "", "objective-c"},
		{"c", "a.h", "", "c"},
		{"django-html", "a.html", "{{ .A }}", "html+django"},
		{"php", "a.blade.php", "", builtInCatalog().Detect("", "a.blade.php", nil).Name},
		{"shellscript", ".zshrc", "", "zsh"},
		{"shellscript", "a.py", "", "shell"},
		{"javascript", "a.ts", "", "javascript"},
		{"properties", "a.properties", "", "java-properties"},
		{"properties", "nginx.conf", "", "nginx"},
		{"properties", ".gitconfig", "", "ini"},
		{"properties", "a.conf", site, "nginx?"},
		{"properties", "a.conf", "", "ini"},
		{"nginx", "a.conf", "a = 1", "nginx"},
		{"plsql", "a.sql", "", "sql?"},
		{"jsonnet", "a.jsonnet", `{"a": 1}`, ""},
	})
}

func TestUsersGrammarsDecideByContent(t *testing.T) {
	c := Discover(workspace(t, map[string]string{
		"project/.lexls/idl.lexls":  "language idl\nfiles \"*.h\" \"x?\" containing /^module \\w+;$/i\nfiles \"*\" containing /\\A%IDL/\nx = /./",
		"project/.lexls/bad.lexls":  "language bad\nfiles \"*.h\" containing /(/\nfiles \"*.h\" containing /(a{900}){900}|/\nfiles \"*.h\" containing /.{900}.{900}.{900}|/",
		"project/.lexls/sql.lexls":  "language sql\nextends sql",
		"project/.lexls/page.lexls": "language page\nfiles \"*.html\"\nx = /./",
	}))
	wantDetections(t, c, []detection{
		{"", "a.h", "@interface A\r\nMODULE a;\r\n", "idl"},
		{"c", "a.h", "module a;", "idl"},
		{"", "xy", "module a;", "idl"},
		{"", "a.h", "int a;", "cpp"},
		{"", "a.c", "%IDL", "c"},
		{"", "a", "%IDL", "idl"},
		{"", "a.sql", "-- MySQL dump 10.13\n", "sql"},
		{"html", "a.html", "{% if a %}", "page"},
	})
	if _, err := c.Lookup("bad").Load(); err == nil || !strings.Contains(err.Error(), "missing closing )") || !strings.Contains(err.Error(), "larger than the limit") {
		t.Errorf("got %v", err)
	}
}

// Users wrote grammars under these names before lexls had them.
func TestAGrammarThatHidesABuiltInOneBreaksNoOther(t *testing.T) {
	files := map[string]string{}
	bases := map[string]bool{"ruby": true}
	for _, f := range builtIns() {
		bases[f.header.Extends] = !strings.HasPrefix(f.header.Extends, "lexls-")
	}
	for _, f := range builtIns() {
		if bases[f.name] {
			files["user/"+f.name+extension] = "language " + f.name + "\nmine = /[^\\n]/"
		}
	}
	c := Discover(workspace(t, files))
	for _, g := range c.Grammars() {
		if _, err := g.Load(); err != nil {
			t.Error(err)
		}
	}
	if got := kinds(t, c.Detect("", "a.html.erb", nil), "<%=ab%>"); strings.Count(got, "mine") != 2 || len(strings.Fields(got)) != 4 {
		t.Errorf("ERB around the user's Ruby gave %s", got)
	}
}

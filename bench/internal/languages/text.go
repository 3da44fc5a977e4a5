package languages

import (
	"slices"

	"github.com/lexls/lexls/corpus"
)

// Prose, data and the dialects of SQL.
var (
	diff = &Language{
		Name: "diff", pattern: `\.(diff|patch)$`,
		elsewhere: debian("binutils-source cross-gcc-dev glibc-source rust-src rust-web-src"),
	}
	mysql = &Language{
		Name: "mysql", pattern: `(mysql|zoneminder).*\.sql$|\.mysql$|/(install|upgrade)/mysql(/|$)`, largest: large,
		elsewhere: debian(schemaPackages + ` bacula-director-mysql dokuwiki icinga2-ido-mysql icingaweb2 icingaweb2-module-director
			kamailio-mysql-modules kea-admin mariadb-server-core pdns-backend-mysql spamassassin supysonic tango-db zoneminder`),
	}
	tsql   = &Language{Name: "tsql", pattern: `mssql.*\.sql$`, elsewhere: debian(schemaPackages + " pdns-backend-odbc")}
	sqlite = &Language{
		Name: "sqlite", Chroma: "sql", pattern: `(sqlite.*|/data/sql/.*)\.sql$`, largest: large,
		elsewhere: append(debian(schemaPackages+" kamailio-sqlite-modules supysonic"), corpus.DebianSource("proj", "")),
	}
	csv = &Language{Name: "csv", pattern: `\.csv$`, elsewhere: debian("ieee-data python3-statsmodels python3-vega-datasets")}
	tsv = &Language{
		Name: "tsv", Chroma: "plaintext", pattern: `\.(tab|tsv)$|/(admin1Codes|countryInfo)\w*\.txt$|/ncbi/data/.*\.txt$`, largest: large,
		elsewhere: append(debian("libtimezonemap-data ncbi-data python3-babelfish tzdata"), corpus.DebianSource("python3.11", "")),
	}
	csvSemicolon = &Language{
		Name: "csv-semicolon", Chroma: "plaintext", pattern: `/unicode/(extracted/\w+|auxiliary/\w+Property|\w+Data|Scripts|LineBreak|EastAsianWidth|Derived\w+)\.txt$`,
		elsewhere: debian("unicode-data"),
	}
	rst = &Language{
		Name: "rst", pattern: `\.rst(\.txt)?$|/docutils-doc/docs/.*\.txt$`,
		elsewhere: debian("ansible cmake-data docutils-doc python3.11-doc"),
	}
	latex = &Language{
		Name: "latex", Chroma: "tex", pattern: `\.(tex|sty|cls)$`,
		elsewhere: slices.Concat(debian("sphinx-common texlive-latex-base"), each(corpus.DebianSource, "glpk libtomcrypt")),
	}
	gettext = &Language{
		Name: "gettext", pattern: `\.pot?$`,
		elsewhere: append(debian("ledgersmb python3-django python3-django-allauth python3-django-horizon python3-django-postorius"),
			each(corpus.DebianSource, "git mercurial")...),
	}
)

// These keep a schema for each of several databases.
const schemaPackages = "freeradius-config roundcube-core"

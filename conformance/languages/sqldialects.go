package languages

import (
	"os/exec"
	"path/filepath"

	"github.com/lexls/lexls/corpus"
	"github.com/lexls/lexls/corpus/install"
)

// schemasFor is the scripts that some programs keep for each database, in a folder of its name.
func schemasFor(database string) []corpus.Source {
	pattern := `/` + database + `(/.*|\.initial)\.sql$`
	return []corpus.Source{corpus.Debian("roundcube-core", pattern), corpus.Debian("freeradius-config", pattern)}
}

var mysql = &Language{
	Name:   "mysql",
	Chroma: "mysql",
	Oracle: nodeOracle("mysql.cjs", inUTF16, []string{"ts-mysql-parser@0.2.0", "antlr4ts@0.5.0-alpha.4"}),
	Sources: append(schemasFor("mysql"),
		corpus.Debian("icinga2-ido-mysql", `\.sql$`),
		corpus.Debian("kamailio-mysql-modules", `\.sql$`),
		corpus.Debian("mariadb-server-core", `\.sql$`),
		corpus.Debian("zoneminder", `\.sql$`),
	),
	Slow: true,
	Rules: map[string]rule{
		"quoted-name": {Accept: name | plain, Shape: pieces},
		"variable":    {Accept: name | operator | plain, Shape: pieces},
		"version":     {Accept: name | comment, Shape: pieces},
	},
	Builtin: `true false null current_date current_time current_timestamp current_user localtime localtimestamp
		utc_date utc_time utc_timestamp bigint binary blob char character dec decimal double float float4 float8 int
		int1 int2 int3 int4 int8 integer interval long longblob longtext mediumblob mediumint mediumtext middleint
		numeric precision real smallint tinyblob tinyint tinytext varbinary varchar varying
		convert dense_rank if lag lead left mod rank repeat replace right row_number`,
	IgnoreCase: true,
	Brackets:   "([",
}

// Shiki's grammar is the one for SQL Server. It leaves the N out of a string N'...' of several lines.
var tsql = &Language{
	Name:     "tsql",
	Chroma:   "tsql",
	Oracle:   shikiOpinion("sql"),
	Sources:  append(schemasFor("mssql"), corpus.Debian("pdns-backend-odbc", `\.sql$`)),
	Slow:     true,
	Brackets: "([",
}

var sqlite = &Language{
	Name:   "sqlite",
	Chroma: "sql",
	Oracle: scriptOracle("sqlite3GetToken", []string{"sqlite.py"}, inBytes, func(dir string) (*exec.Cmd, error) {
		root, err := install.Debian("libsqlite3-0")
		if err != nil {
			return nil, err
		}
		const interpreter = "/usr/bin/python3.11"
		return exec.Command(interpreter, "-B", filepath.Join(dir, "sqlite.py"), root), install.Command(interpreter, "python3.11")
	}),
	Sources: append(schemasFor("sqlite"),
		corpus.Debian("kamailio-sqlite-modules", `\.sql$`),
		corpus.DebianSource("proj", `/data/sql/.*\.sql$`),
	),
	Slow: true,
	Rules: map[string]rule{
		"quoted-name": {Accept: name | plain, Shape: pieces},
		"parameter":   {Accept: name | plain},
	},
	Builtin:    "null",
	IgnoreCase: true,
	Brackets:   "([",
}

package languages

import "github.com/lexls/lexls/corpus"

var sql = &Language{
	Name:   "sql",
	Chroma: "postgresql",
	Oracle: nodeOracle("sql.cjs", inBytes, []string{"libpg-query@18.2.4", "@pgsql/types@18.0.0"}),
	Sources: []corpus.Source{
		corpus.Debian("postgresql-15", `\.sql$`),
		corpus.Debian("postgresql-15-pgtap", `\.sql$`),
	},
	Rules: map[string]rule{
		"quoted-name": {Accept: name | plain, Shape: pieces},
		"parameter":   {Accept: name | plain},
	},
	Builtin: `true false null current_catalog current_date current_role current_schema current_time
		current_timestamp current_user localtime localtimestamp session_user system_user user left right`,
	IgnoreCase: true,
	Brackets:   "([",
}

package languages

// chroma knows neither ERB nor EJS. Both are timed with HTML as their host, so only pages are drawn.
var (
	ruby = &Language{
		Name: "ruby", pattern: `\.(rb|rake|gemspec)$`,
		elsewhere: debian("libruby3.1 redmine ruby-activerecord ruby-actionpack ruby-rspec-core puppet-agent ruby-asciidoctor yard"),
	}
	erb = &Language{
		Name: "erb", Chroma: "html", pattern: `\.(html\.erb|rhtml)$|/(html|views)/[^.]+\.erb$`,
		elsewhere: debian("redmine ruby-railties ruby-actionpack yard libruby3.1 ruby-sidekiq ruby-devise ruby-doorkeeper tdiary-core"),
	}
	ejs = &Language{
		Name: "ejs", Chroma: "html", pattern: `\.html\.ejs$|(^|/)layout/.*\.ejs$`,
		elsewhere: npm("generator-jhipster@8.11.0 hexo-theme-landscape@1.0.0 hexo-theme-fluid@1.9.8"),
	}
	perl = &Language{
		Name: "perl", pattern: `\.(pm|t)$`,
		elsewhere: debian("perl-modules-5.36 libmojolicious-perl spamassassin libdpkg-perl libtemplate-perl libppi-perl"),
	}
)

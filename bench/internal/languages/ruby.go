package languages

// chroma knows neither ERB nor EJS. Both are timed with HTML as their host, so only pages are drawn.
var (
	ruby = &Language{
		Name: "ruby", pattern: `\.(rb|rake|gemspec)$`,
		elsewhere: debian("libruby3.1 redmine ruby-activerecord ruby-actionpack ruby-rspec-core puppet-agent ruby-asciidoctor yard"),
	}
	erb = &Language{
		Name: "erb", Chroma: "html", pattern: `\.(html\.erb|rhtml)$|/(html|views)/[^.]+\.erb$`,
		elsewhere: debian(`debci libruby3.1 redmine ruby-actionpack ruby-devise ruby-doorkeeper ruby-railties ruby-sidekiq
			tdiary-contrib tdiary-core yard`),
	}
	ejs = &Language{
		Name: "ejs", Chroma: "html", pattern: `\.html\.ejs$|(^|/)layout/.*\.ejs$`,
		elsewhere: npm(`generator-jhipster@8.11.0 hexo-theme-async@2.2.7 hexo-theme-fluid@1.9.8 hexo-theme-keep@4.3.0
			hexo-theme-kratos-rebirth@3.0.1 hexo-theme-landscape@1.0.0 hexo-theme-redefine@2.9.0 hexo-theme-reimu@1.12.6
			hexo-theme-stellar@1.44.0 hexo-theme-suka@1.4.0 hexo-theme-volantis@6.8.3`),
	}
	perl = &Language{
		Name: "perl", pattern: `\.(pm|t)$`,
		elsewhere: debian("perl-modules-5.36 libmojolicious-perl spamassassin libdpkg-perl libtemplate-perl libppi-perl"),
	}
)

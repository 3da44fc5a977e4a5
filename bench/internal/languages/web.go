package languages

import (
	"slices"

	"github.com/lexls/lexls/corpus"
)

// Few packages hold Blade, Liquid or JSON5.
var (
	scss = &Language{
		Name: "scss", pattern: `\.scss$`,
		elsewhere: npm(`bootstrap@5.3.9 bulma@1.0.4 foundation-sites@6.9.0 @blueprintjs/core@6.20.0 @picocss/pico@2.1.1
			element-ui@2.15.14 buefy@3.1.0 reveal.js@6.0.2 uikit@3.25.25`),
	}
	less = &Language{
		Name: "less", Chroma: "scss", pattern: `\.less$`,
		elsewhere: slices.Concat(
			npm("bootstrap@3.4.1 semantic-ui-less@2.5.0 view-design@4.7.0 uikit@3.25.25 dijit@1.17.3"),
			debian("dokuwiki icingaweb2 roundcube-core")),
	}
	blade = &Language{
		Name: "blade", Chroma: "phtml", pattern: `\.blade\.php$`,
		elsewhere: debian("php-laravel-framework php-illuminate-mail php-illuminate-notifications php-illuminate-pagination"),
	}
	handlebars = &Language{
		Name: "handlebars", pattern: `\.(hbs|handlebars)$`,
		elsewhere: npm(`typedoc-default-themes@0.12.10 ember-bootstrap@6.7.0 ember-models-table@5.7.1 ember-paper@1.0.0
			ember-cli-addon-docs@5.2.0 @hashicorp/design-system-components@2.15.0 @tryghost/shared-theme-assets@2.7.5
			@fleetbase/ember-ui@0.4.3 @fleetbase/fleetops-engine@0.6.69 ember-flexberry@3.6.0`),
	}
	mustache = &Language{
		Name: "mustache", Chroma: "handlebars", pattern: `\.mustache$`,
		elsewhere: npm("openapi-codegen@2.2.2 ng-swagger-gen@2.3.1"),
	}
	liquid = &Language{
		Name: "liquid", Chroma: "django", pattern: `(^|/)_(includes|layouts)/.*\.html$`,
		elsewhere: append(npm("jekyll-theme-chirpy@5.3.21 ultimate-jekyll-manager@1.9.34"), corpus.Debian("jekyll-theme-minima", "")),
	}
	graphql = &Language{
		Name: "graphql", pattern: `\.graphql$`, largest: Enough, bytes: 2 * Size,
		elsewhere: npm("@octokit/graphql-schema@15.26.1 @nautical-commerce/graphql-schema@4.15.0 shopify-accelerate@1.3.8 @vendure/core@3.7.3"),
	}
	// All JSON is JSON5.
	json5 = &Language{Name: "json5", Chroma: "json", pattern: `\.json5?$`}
)

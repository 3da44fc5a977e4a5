<script>let a</script>
#       ^^^ keyword language:javascript
<script lang = 'ts' generic="T extends { a: 1 }">type A = 1</script>
#       ^^^^ .attribute
#            ^ operator
#              ^^^^ string
#                           ^^^^^^^^^^^^^^^^^^^^ string
#                                                ^^^^ keyword language:typescript
<script type="module" lang=tsx setup>a = <b /></script>
#                                         ^ .tag language:tsx
<script lang="ts">"open</script>
#                 ^^^^^ string invalid
#                        ^^^^^^ .tag
<script lang="coffee">if it's</script>
#                     ^^^^^^^ none !invalid
<script src="a.js" /><b />
#                     ^ .tag
<style lang="postcss" module>a { top: 0 }</style>
#                                ^^^ property language:css
<style lang="less">@a: 1; // it's</style>
#                  ^^ variable language:less
#                         ^^^^^^^ comment
<style scoped lang="stylus">// it's <b></style>
#                           ^^^^^^^^^^^ none !invalid
#                                        ^^^^^ .tag
<style src="a.css" lang="css" /><b />
#                                ^ .tag
<template lang="pug">
p(a="b") <i> {{ it's }}
#^^^^^^^^^^^^^^^^^^^^^^ none
</template>
# ^^^^^^^^ .tag
<template lang="html"><p lang="md">{{ 1 }}</p></template>
#                      ^ .tag
#                                     ^ number
<i18n lang="json">{"a": "<b>"}</i18n>
#                  ^^^ property language:json
#                               ^^^^ .tag
<i18n src="a.json" /><b />
#                     ^ .tag
<settings lang="yaml">
key: 1
#^^ property language:yaml
</settings>
<docs>
Write <a b=" or {{.
#^^^^^^^^^^^^^^^^^^ none !invalid
</docs>
# ^^^^ .tag

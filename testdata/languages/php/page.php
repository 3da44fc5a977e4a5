<?xml version="1.0"?>
#^^^^^^^^^^^^^^^^^^^^ language:html
<a href="/u/<?= $user["id"] ?>/edit" class=<?php echo $c ?> id='<?=1?>'>Change</a>
#       ^^^^ string language:html
#           ^^^ open-tag
#                     ^^^^ string language:php
#                           ^^ close-tag
#                             ^^^^^^ string language:html
#                                    ^^^^^ .attribute
#                                                             ^ operator
#                                                           ^^ .attribute
#                                                                       ^^^^^^ none
<input <?php if ($on): ?>checked<?php endif ?> name="n">
#                        ^^^^^^^ .attribute
#                                     ^^^^^ keyword
#                                              ^^^^ .attribute
<?php echo "a ?> b", '?>' /* ?> */; // note? ??> <b>
#          ^^^^^^^^ string
#                    ^^^^ string
#                         ^^^^^^^^ comment
#                                   ^^^^^^^^^^ comment
#                                             ^^ close-tag
#                                                 ^ .tag
<!-- before <?PHP $n = 41; # a ?> after -->
#    ^^^^^^ comment
#                      ^^ number
#                                 ^^^^^^^^^ comment language:html
<script>var s = "left <?= $k["x"] ?> right", n = <?= $n ?> / 2 / 52;
#                ^^^^ string language:javascript
#                                    ^^^^^ string language:javascript
#                                                          ^ operator
#                                                                ^^ number
f(<?php $s = "$a"; ?>/x/, `a${<?= $b ?>}c`); /* <?= '</script>' ?> d */</script>
#                    ^^^ regexp
#                                       ^^ string
#                                                                  ^^^^ comment
#                                                                        ^^^^^^ .tag
<script>f(<?php $s = <<<EOT
$a
EOT; ?>/y/)</script>
#      ^^^ regexp
<style>a { color: <?= $c ?>; margin: 3px }</style>
#                                    ^ number language:css
<? if ($short) { ?><i><? } ?>
#  ^^ keyword
#                   ^ .tag
<?php
$less = $a <b>> 1 && $c
#          ^ operator
    < d;
#   ^ operator
// The file may end in code.
#  ^^^ comment !invalid

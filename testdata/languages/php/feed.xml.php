<?xml version="1.0"?>
<title lang="<?= $lang ?>-GB"><![CDATA[<?= $title ?> <b>]]></title>
#^^^^^ language:xml
#                ^^^^^ variable
#                        ^^^ string language:xml
#                                                     ^ !.tag

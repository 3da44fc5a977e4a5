<p><?php echo $a </p>
#             ^^ variable
#                  ^ .tag
<a href="<?= $url" class="wide">
#                  ^^^^^ .attribute
#                         ^^^^ string language:html
<script>f(<?= $a)
</script>
# ^^^^^^ .tag language:html
<?php
if ($a) {
#^ keyword
  <div class="a">it's</div>
#  ^^^ .tag
#                ^^^^ none
<?php /* open
#     ^^^^^^^ comment invalid

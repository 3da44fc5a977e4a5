<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict
<b>one</b>
#^ .tag
=======
#^^^^^^ macro.conflict
>>>>>>> topic
<?php
$a->
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  list
# ^^^^ property
||||||| base
#^^^^^^^^^^^ macro.conflict !invalid
=======
#^^^^^^ macro.conflict !invalid
  . 'b'
#   ^^^ string
>>>>>>> 1a2b3c4 (Don't "quote /* twice)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  . <<<EOT
=======
#^^^^^^ string
EOT;

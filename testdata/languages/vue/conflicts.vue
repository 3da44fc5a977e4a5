<template>
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
  {{ 1 }}
#    ^ number
=======
#^^^^^^ macro.conflict !invalid
  plain
# ^^^^^ none
>>>>>>> 1a2b3c4 (Don't {{ "quote)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
  <a
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
    v-else
#   ^^^^^^ keyword
=======
#^^^^^^ macro.conflict !invalid
    :b="2"
#       ^ number
>>>>>>> 1a2b3c4 (Don't {{ "quote)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
    :c="{
<<<<<<< HEAD
#^^^^^^^^^^^ macro.conflict !invalid
      d: 3,
#     ^ property
=======
#^^^^^^ macro.conflict !invalid
      e: 4,
#     ^ property
>>>>>>> 1a2b3c4 (Don't {{)
#^^^^^^^^^^^^^^^^^^^^^^^^^ macro.conflict !invalid
    }"
  />
</template>
# ^^^^^^^^ .tag

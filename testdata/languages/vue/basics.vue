<script setup lang="ts">
import { computed, ref } from 'vue'
#^^^^^ keyword language:typescript
#                             ^^^^^ string

interface Task { id: number; title: string; done: boolean }
#^^^^^^^^ keyword
#                    ^^^^^^ type
const tasks = ref<Task[]>([])
const left = computed(() => tasks.value.filter((task) => !task.done).length)
</script>
# ^^^^^^ .tag

<template>
#^^^^^^^^ .tag
  <!-- {{ not code }} -->
# ^^^^^^^^^^^^^^^^^^^^^^^ comment
  <Title><b>{{ left }} to do &amp; counting</b></Title>
#  ^^^^^ type
#         ^ .tag
#              ^^^^ language:typescript
#                      ^^^^^ none language:vue
#                            ^^^^^ string.escape
#                                            ^ .tag
#                                                ^^^^^ type
  <ul v-if="tasks.length > 0" class="list">
#     ^^^^ keyword
#                          ^ number
#                             ^^^^^ .attribute
#                                   ^^^^^^ string
    <li
      v-for="(task, i) of tasks"
#           ^ string
#                      ^^ keyword
#                              ^ string
      :key="task.id"
#     ^^^^ .attribute
#                ^^ property
      :class="{ done: task.done, odd: i % 2 }"
#               ^^^^ property
#                                         ^ number
      @click.stop="toggle(task)"
#     ^^^^^^^^^^^ .attribute
#                  ^^^^^^ function
    >
      {{ task.title || 'Untitled' }}
#     ^^ keyword
#                      ^^^^^^^^^^ string
#                                 ^^ keyword
    </li>
  </ul>
  <p v-else hidden>Nothing's left.</p>
#    ^^^^^^ keyword
#           ^^^^^^ .attribute
#                  ^^^^^^^^^^^^^^^ none !invalid
</template>

<style scoped>
.done { opacity: 0.5 }
#       ^^^^^^^ property language:css
#                ^^^ number
</style>

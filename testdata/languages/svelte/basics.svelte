<script lang="ts" generics="T extends { id: number }">
#                          ^^^^^^^^^^^^^^^^^^^^^^^^^^ string
  import Row from './Row.svelte';
# ^^^^^^ keyword language:typescript
#                 ^^^^^^^^^^^^^^ string

  let { tasks }: { tasks: T[] } = $props();
#                                 ^^^^^^ function
  let left = $derived(tasks.filter((task) => !task.done).length);
</script>
# ^^^^^^ .tag

<svelte:head><title>{left} to do</title></svelte:head>
#^^^^^^^^^^^ .tag
#                    ^^^^ language:typescript
#                          ^^^^^ none language:svelte

<!-- {not code} -->
#^^^^^^^^^^^^^^^^^^ comment
{#if tasks.length > 0}
#^^^ keyword
#                   ^ number
#                    ^ keyword
  <ul class="list">
#     ^^^^^ .attribute
#           ^^^^^^ string
    {#each tasks as task, i (task.id)}
#   ^^^^^^ keyword
#                ^^ keyword
      <Row
#      ^^^ type
        {task}
        bind:done={task.done}
#       ^^^^ keyword
#           ^^^^^ .attribute
#                       ^^^^ property
        onclick={() => select(i)}
#                      ^^^^^^ function
      />
    {/each}
#   ^^^^^^^ keyword
  </ul>
{:else}
#^^^^^^ keyword
  <p>Nothing's left &amp; all is done.</p>
#    ^^^^^^^^^^^^^^^ none !invalid
#                   ^^^^^ string.escape
{/if}
#^^^^ keyword

<style>
  .list { margin: 0 }
#         ^^^^^^ property language:css
#                 ^ number
</style>

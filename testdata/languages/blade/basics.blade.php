@extends('layout')
#^^^^^^^ keyword
#        ^^^^^^^^ string
{{-- it's {{ $a }} --}} <b>
#^^^^^^^^^^^^^^^^^^^^^^ comment
#                        ^ tag
<a href={{ $url }} class="a {{ f("b", ['c' => 1]) }} d">
#       ^^ macro
#          ^^^^ variable
#               ^^ macro
#                  ^^^^^ attribute
#                              ^ function
#                                ^^^ string language:blade
#                                             ^ number
#                                                    ^^ string language:html
{!! $post->body !!}
#^^ macro
#          ^^^^ property
#               ^^^ macro
@if (count($a) > 1 && $b === ')') it's (text) @elseif($c) @else @endif
#^^ keyword
#    ^^^^^ function
#                            ^^^ string
#                                 ^^^^^^^^^^^ language:html none
#                                             ^^^^^^^ keyword
#                                                         ^^^^^ keyword
#                                                               ^^^^^^ keyword
<li @class([
#   ^^^^^^ keyword
  'on' => $on, // it's so
#         ^^^ variable
#              ^^^^^^^^^^ comment
]) id="a" @click="go" @show.window="b" @error="c">
#  ^^ attribute
#         ^^^^^^ attribute
#                     ^^^^^^^^^^^^ attribute
#                                      ^^^^^^ attribute
@money($price) @livewireStyles @endcustom @csrf
#^^^^^ keyword
#      ^^^^^^ variable
#              ^^^^^^^^^^^^^^^ keyword
#                              ^^^^^^^^^^ keyword
#                                         ^^^^^ keyword
me@default.example a@twoWords b @someone (hello)
#^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ language:html
@{{ vue }} @@if ($a)
#^^ string.escape
#   ^^^ language:html
#          ^^^^ string.escape
#                ^^ language:html
@verbatim {{ vue }} @if ($a) @endverbatim {{ $b }}
#^^^^^^^^ keyword
#         ^^^^^^^^^^^^^^^^^^ language:html
#                                            ^^ variable
@php
#^^^ keyword
  $a = @file('@endif'); if ($a) { echo 1; }
# ^^ variable
#      ^ operator
#            ^^^^^^^^ string
#                                 ^^^^ keyword
@endphp
#^^^^^^ keyword
@php($a = 1) text <?php echo 2 ?>
#    ^^ variable
#            ^^^^ language:html
#                       ^^^^ keyword
<style>@media (width > 1px) { a { top: {{ $top }} } }</style>
#      ^^^^^^ keyword language:css
#                                         ^^^^ variable
<script>let a = @json($a), b = 1</script>
#               ^^^^^ keyword
#                              ^ number language:javascript
{{ $all->map(function ($a): int {
#                           ^^^ type
  return $a;
# ^^^^^^ keyword
})}} <b>
# ^^ macro
#     ^ tag
<style>a { color: {{ red;
  top: 0 }</style>
# ^^^ property language:css
{{ $stillTyping
<p>text</p>
#^ tag
@if (f($stillTyping
@endif
#^^^^^ keyword

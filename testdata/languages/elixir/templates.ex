def render(assigns) do
  ~H"""
# ^^^^^ string
  <.link href={~p"/jars/#{@id}"}>It's "{@name}"</.link>
#  ^^^^^ function language:heex
#              ^^^^^^^^^ string
#                                ^^^^^^ none
#                                       ^^^^^ language:elixir
  <p class="open
#  ^ .tag
  """
# ^^^ string language:elixir
end
#^^ keyword
a = ~H"<p>" <> ~HTML"""
#   ^^^^^^^ string
<p>
#^^ string
"""

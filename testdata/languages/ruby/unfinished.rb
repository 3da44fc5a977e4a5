a = "sum: #{total(1)"
b = 2
#   ^ number mode:main
c = <<~TEXT
  #{open
TEXT
def next_one
#^^ keyword
#   ^^^^^^^^ function.declaration mode:main
